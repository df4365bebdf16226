/** A source's value in the course of time. At a jump, the value is the one before it. */
export interface Shape {
  valueAt(time: number): number;
  /** The first corner strictly after `time`, or Infinity. */
  nextCorner(time: number): number;
  /** The longest step that follows its curvature from this time to its next corner, or Infinity. */
  longestStep(time: number): number;
}

/** What the values that a waveform leaves out are taken from. */
export interface Defaults {
  printStep: number;
  stop: number;
}
