import { defineModel } from '../parameters.ts';

export const coreModel = defineModel({
  family: 'Ferromagnetic Core',
  title: 'Magnetic core',
  types: ['CORE'],
  levels: [1, 2],
  alwaysListed: ['AREA', 'PATH', 'MS', 'A', 'C', 'K'],
  parameters: {
    LEVEL: { default: 2, derived: '2, or 1 if ALPHA is given', unit: '', about: 'which anhysteretic curve' },
    AREA: { default: 0.1, unit: 'cm²', about: 'mean cross-section' },
    PATH: { default: 1, unit: 'cm', about: 'mean length of the magnetic path' },
    GAP: { default: 0, unit: 'cm', about: 'length of the air gap' },
    PACK: { default: 1, unit: '', about: 'share of the cross-section that is magnetic' },
    MS: { default: 1e6, unit: 'A/m', about: 'saturation magnetisation' },
    A: { default: 1000, unit: 'A/m', about: 'field at the knee of the anhysteretic curve' },
    C: { default: 0.2, unit: '', about: 'flexing of the domain walls' },
    K: { default: 500, unit: 'A/m', about: 'pinning of the domain walls' },
    ALPHA: { default: 1e-3, unit: '', about: 'coupling between domains (level 1)' },
    GAMMA: { default: Infinity, unit: '1/s', about: 'read and ignored' },
  },
});
