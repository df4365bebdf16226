import type { Progress } from '../../engine/analyses/progress.ts';

export const ANALYSIS_NAMES: Record<Progress['analysis'], string> = {
  bias: 'Bias Point',
  dc: 'DC Sweep',
  ac: 'AC Sweep',
  noise: 'Noise',
  tran: 'Transient',
};
