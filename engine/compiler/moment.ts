/** What equations may know of the analysis in progress. */
export interface Moment {
  /** 0 outside a transient. */
  time: number;
  /** False while a bias point is sought, and true once time runs and in the frequency domain. */
  isDynamic: boolean;
  /** Set once Newton's method has taken several iterations, when restraint costs less than it saves. */
  isStruggling: boolean;
}

/** The solver keeps these at the start of memory, each in both lanes. */
export const Uniform = { time: 0, dynamic: 1, limiting: 2, starting: 3, struggling: 4 } as const;
export const UNIFORMS_ADDRESS = 0;
export const VECTOR_BYTES = 16;
