export type Mode = 'light' | 'dark';

const light = {
  surface: '#ffffff',
  chrome: '#f4f5f7',
  raised: '#ffffff',
  border: '#dfe2e7',
  grid: '#e9ebef',
  text: '#1d2129',
  muted: '#606877',
  accent: '#2a63d4',
  selection: '#2a63d42e',
  hover: '#1d21290d',
  error: '#c62b3c',
  warning: '#9a6200',
  success: '#177a4c',
  comment: '#6b7482',
  command: '#8b3bb8',
  part: '#1f56c0',
  number: '#a84b00',
  keyword: '#08737d',
  string: '#217a3a',
};

const dark: typeof light = {
  surface: '#191b21',
  chrome: '#121418',
  raised: '#23262e',
  border: '#2e323c',
  grid: '#272b34',
  text: '#e2e5eb',
  muted: '#99a1b1',
  accent: '#7aa7ff',
  selection: '#7aa7ff38',
  hover: '#ffffff0f',
  error: '#ff7f88',
  warning: '#e9b454',
  success: '#5fcf96',
  comment: '#858e9f',
  command: '#d3a0f5',
  part: '#86b1ff',
  number: '#f3ad74',
  keyword: '#62ced6',
  string: '#8fd694',
};

/** Each is also a CSS variable: `--sumac-surface` and so on. */
export const colors = { light, dark };

export const TEXT_FONT = '"Inter Variable", system-ui, sans-serif';
export const CODE_FONT = '"JetBrains Mono Variable", ui-monospace, monospace';
