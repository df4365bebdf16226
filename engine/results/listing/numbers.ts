// PSpice's ways of printing numbers, which course scripts rely on.

function exponentText(exponent: number): string {
  return `E${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

function withoutLeadingZero(text: string): string {
  return text.replace(/^(-?)0\./, '$1.');
}

/** `-6.364E-04`, with `digits` significant digits. */
export function scientific(value: number, digits: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'NaN' : String(value).replace('Infinity', 'INF');
  const [mantissa, exponent] = value.toExponential(digits - 1).split('e');
  return mantissa + exponentText(Number(exponent));
}

/** An exponent that is a multiple of three; `format` rounds the mantissa, which lies from 1 to 1000. */
function engineering(value: number, format: (mantissa: number) => string): string {
  const [digits, power] = value.toExponential().split('e').map(Number);
  const exponent = 3 * Math.floor(power / 3);
  const mantissa = format(digits * 10 ** (power - exponent));
  if (Math.abs(Number(mantissa)) < 1000) return mantissa + exponentText(exponent);
  return format(Math.sign(value)) + exponentText(exponent + 3);
}

/** `15.0000`, `-.7016`, `104.1E-06`. */
export function nodeVoltage(value: number): string {
  if (!Number.isFinite(value)) return scientific(value, 4);
  if (value === 0) return '0.0000';
  const size = Math.abs(value);
  if (size >= 1e-3 && size < 1e4) return withoutLeadingZero(value.toFixed(4));
  return engineering(value, (mantissa) => mantissa.toPrecision(4));
}

/** `100`, `.8`, `200.000000E-18`. */
export function modelValue(value: number): string {
  if (!Number.isFinite(value)) return scientific(value, 4);
  const size = Math.abs(value);
  if (value === 0 || (size >= 0.01 && size < 1000)) return withoutLeadingZero(String(Number(value.toFixed(6))));
  return engineering(value, (mantissa) => mantissa.toFixed(6));
}

/** Seconds to two decimals: `.02`. */
export function duration(seconds: number): string {
  return withoutLeadingZero(seconds.toFixed(2));
}

/** `    .1367`, ` 384.7500E-06`, `   0     `: the point is always the fifth character. */
export function summaryValue(value: number): string {
  if (!Number.isFinite(value)) return scientific(value, 4);
  const size = Math.abs(value);
  if (size !== 0 && (size < 0.01 || size >= 1000))
    return engineering(value, (mantissa) => mantissa.toFixed(4)).padStart(13);
  const [whole, decimals] = withoutLeadingZero(String(Number(value.toFixed(4)))).split('.');
  return `${whole.padStart(4)}${decimals ? `.${decimals}` : ''}`.padEnd(9);
}
