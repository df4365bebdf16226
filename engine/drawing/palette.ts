import type { Ink } from './shapes.ts';

export type Palette = Record<Ink | 'paper', string>;

/** The share of its outline's colour that a tinted shape is filled with. */
export const TINT_OPACITY = 0.07;
/** On and off lengths, in line widths. */
export const DASHES = { dashed: [3, 3], dotted: [0.1, 2.4] };

export const palettes: Record<'light' | 'dark', Palette> = {
  light: {
    paper: '#ffffff',
    symbol: '#262c38',
    pin: '#606877',
    reference: '#262c38',
    value: '#a04600',
    wire: '#1f5fc4',
    bus: '#5b3fb5',
    net: '#08737d',
    note: '#4a5262',
    frame: '#8a92a1',
    warning: '#c62b3c',
  },
  dark: {
    paper: '#191b21',
    symbol: '#d9dde6',
    pin: '#99a1b1',
    reference: '#e2e5eb',
    value: '#f3ad74',
    wire: '#6fa3ff',
    bus: '#b9a2ff',
    net: '#62ced6',
    note: '#b3bac8',
    frame: '#697181',
    warning: '#ff7f88',
  },
};
