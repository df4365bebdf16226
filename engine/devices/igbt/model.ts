import { defineModel } from '../parameters.ts';

export const igbtModel = defineModel({
  family: 'IGBT',
  title: 'IGBT',
  types: ['NIGBT'],
  alwaysListed: ['AREA', 'AGD', 'WB', 'KP', 'TAU', 'VT'],
  parameters: {
    AREA: { default: 1e-5, unit: 'm²', about: 'active area' },
    AGD: { default: 5e-6, unit: 'm²', about: 'area where the gate overlaps the drain' },
    WB: { default: 9e-5, unit: 'm', about: 'width of the base' },
    NB: { default: 2e14, unit: '1/cm³', about: 'doping of the base' },
    TAU: { default: 7.1e-6, unit: 's', about: 'lifetime of carriers in the base' },
    MUN: { default: 1500, unit: 'cm²/V·s', about: 'electron mobility' },
    MUP: { default: 450, unit: 'cm²/V·s', about: 'hole mobility' },
    JSNE: { default: 6.5e-13, unit: 'A/cm²', about: "saturation current of electrons into the PNP's emitter" },
    VT: { default: 4.7, unit: 'V', about: 'threshold' },
    KP: { default: 0.38, unit: 'A/V²', about: 'transconductance coefficient' },
    KF: { default: 1, unit: '', about: 'factor on KP below saturation' },
    THETA: { default: 0.02, unit: '1/V', about: "fall of the channel's mobility with the gate drive" },
    CGS: { default: 1.24e-8, unit: 'F/cm²', about: 'gate-source capacitance by area' },
    COXD: { default: 3.5e-8, unit: 'F/cm²', about: 'gate-drain oxide capacitance by area' },
    VTD: { default: 1e-3, unit: 'V', about: 'gate-drain voltage below which the overlap is depleted' },
    BVF: { default: 1, unit: '', about: 'factor on the avalanche voltage' },
    BVN: { default: 4, unit: '', about: 'exponent of avalanche multiplication' },
  },
});
