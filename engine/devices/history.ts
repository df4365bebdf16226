/** What a device with a past may do to its own instance. */
export interface HistoryAccess {
  /** A branch's voltage or an unknown, in the present solution. */
  reader(name: string): () => number;
  /** Inputs are 0 outside a transient. */
  writer(input: string): (value: number) => void;
  stop: number;
  /** The longest step that the analysis will take. */
  ceiling: number;
  /** Set when the transient starts without a bias point. */
  skipsBias: boolean;
  /** Tells the user something about this instance's element. */
  warn(message: string, cure?: string): void;
}

/**
 * The hand-written half of a device that looks back in time, such as a line or a convolution. It feeds the compiled half
 * through inputs. Only `accept` may change its state, so a rejected step needs no roll-back.
 */
export interface History {
  /** Writes the inputs for an attempt at this time. */
  prepare(time: number): void;
  /**
   * The solution at this time is final. At a corner, slopes may break. The first call is at time 0, with what held before
   * it. A transient without a bias point calls again at time 0, with what holds just after.
   */
  accept(time: number, isCorner: boolean): void;
  /** The first time after this one that must be a time point, or Infinity. */
  nextCorner(time: number): number;
  /** Asked again after each accepted point. */
  longestStep(time: number): number;
}

/** What a device adds to the small-signal matrix beyond the slopes of its equations, where its inputs are 0. */
export interface FrequencyResponse {
  /** Each adds a factor times a reading to the current of a branch or the residual of an unknown. */
  terms: { to: string; of: string }[];
  /** Writes each term's factor: real part, then imaginary. */
  at(frequency: number, factors: Float64Array): void;
}
