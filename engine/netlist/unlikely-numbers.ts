import { formatEngineering, scanNumber } from '../text/numbers.ts';

export interface Doubt {
  message: string;
  cure: string;
}

/** The letters after a number's digits. */
export function suffixOf(text: string): string {
  return text.slice(scanNumber(text, 0)?.digitsEnd);
}

function milliForMega(text: string, value: number, unit: string): Doubt {
  const digits = text.slice(0, -suffixOf(text).length);
  return {
    message: `${text} is ${formatEngineering(value, unit)}, since M means milli.`,
    cure: `Write ${digits}MEG for mega, or ${digits}m to keep it.`,
  };
}

/** What is doubtful about a legal number wherever it stands. */
export function doubtAbout(text: string, value: number): Doubt | undefined {
  const suffix = suffixOf(text);
  if (/^M[hH][zZ]$|^mhz$/.test(suffix)) return milliForMega(text, value, 'Hz');
  if (/^o(?!hm|m$)/i.test(suffix)) {
    return {
      message: `${text} is ${formatEngineering(value)}: it has the letter O.`,
      cure: 'Write a zero if one is meant.',
    };
  }
  // A Cyrillic к looks like a suffix, but is none.
  if (/^[кКмМнНпП]/.test(suffix)) {
    return {
      message: `${text} is ${formatEngineering(value)}: its suffix is not in Latin letters.`,
      cure: 'Write k, m, u, n, p or MEG.',
    };
  }
  return undefined;
}

/** What is doubtful about the value of a resistor or a capacitor. */
export function doubtAboutPart(letter: string, text: string, value: number): Doubt | undefined {
  if (letter === 'R' && text.includes('M') && /^M([oO][hH][mM][sS]?|[ΩΩ])?$/.test(suffixOf(text))) {
    return milliForMega(text, value, 'Ω');
  }
  if (letter === 'C' && text.includes('F') && /^F(arads?|ARADS?)?$/.test(suffixOf(text))) {
    const digits = text.slice(0, text.indexOf('F'));
    return {
      message: `${text} is ${formatEngineering(value, 'F')}, since F means femto.`,
      cure: `Write ${digits} for farads, or ${digits}fF to keep it.`,
    };
  }
  return undefined;
}
