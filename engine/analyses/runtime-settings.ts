// The settings that can be changed while a simulation is paused.

export const RUNTIME_OPTIONS = ['RELTOL', 'ABSTOL', 'VNTOL', 'GMIN', 'ITL1', 'ITL2', 'ITL4'] as const;
/** TSTOP is a transient's stop time, and TMAX its maximum step. */
export const RUNTIME_SETTINGS = [...RUNTIME_OPTIONS, 'TSTOP', 'TMAX'] as const;

export type RuntimeSetting = (typeof RUNTIME_SETTINGS)[number];
export type RuntimeSettings = Partial<Record<RuntimeSetting, number>>;

/** Why a setting cannot have this value, if it cannot. */
export function objectionToSetting(name: RuntimeSetting, value: number): string | undefined {
  if (!(value > 0 && Number.isFinite(value))) return `${name} must be a number above 0.`;
  if (name === 'RELTOL' && value >= 1) return 'RELTOL must be below 1.';
  return name.startsWith('ITL') && !Number.isInteger(value) ? `${name} must be a whole number.` : undefined;
}
