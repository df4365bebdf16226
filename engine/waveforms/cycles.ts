/**
 * Which of the cycles that begin at `first` holds `time`. A time on a border belongs to the cycle that it ends, or
 * with `later` to the one that it starts. The borders are exactly `first + cycle * period`, whatever the rounding.
 */
export function cycleAt(time: number, first: number, period: number, later: boolean): number {
  const cycle = Math.floor((time - first) / period);
  const start = first + cycle * period;
  const end = first + (cycle + 1) * period;
  if (later ? time < start : time <= start) return cycle - 1;
  return (later ? time >= end : time > end) ? cycle + 1 : cycle;
}
