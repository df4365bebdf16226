/** The largest difference between a signal and what it should be, at the time points from `from` on. */
export function worstError(tran, name, expected, from = 0) {
  const values = tran.values(name);
  return tran.sweep.reduce(
    (worst, time, index) => (time < from ? worst : Math.max(worst, Math.abs(values[index] - expected(time)))),
    0,
  );
}

export function integrate(integrand, from, to, count = 2000) {
  const width = (to - from) / count;
  let sum = 0;
  for (let index = 0; index < count; index++) sum += integrand(from + (index + 0.5) * width);
  return sum * width;
}

export function erfc(x) {
  return x > 6 ? 0 : 1 - (2 / Math.sqrt(Math.PI)) * integrate((y) => Math.exp(-y * y), 0, x, 500);
}

export function warningsOf({ diagnostics }) {
  return diagnostics.filter(({ severity }) => severity === 'warning');
}
