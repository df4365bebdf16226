import { formatEngineering } from '../../text/numbers.ts';
import type { Circuit } from '../circuit.ts';
import type { SweptAnalysis } from '../commands.ts';
import type { Source } from '../elements.ts';
import type { Log } from '../log.ts';

const KEYWORDS: Record<SweptAnalysis | 'op', string> = {
  op: '.OP',
  dc: '.DC',
  ac: '.AC',
  noise: '.NOISE',
  tran: '.TRAN',
};

/** Commands that need an analysis. `written` holds the keywords of all commands, even those with faults. */
export function checkAnalysesExist({ commands }: Circuit, written: Set<string>, log: Log): void {
  if (log.incomplete) return;
  const lacks = (analysis: keyof typeof KEYWORDS): boolean => !written.has(KEYWORDS[analysis]);
  if (commands.noise && lacks('ac'))
    log.error(
      '.NOISE needs an .AC line, whose frequencies it uses.',
      commands.noise.place,
      'Add one, such as .AC DEC 10 1 1MEG.',
    );
  for (const { place } of commands.fourier) {
    if (lacks('tran')) log.error('.FOUR needs a .TRAN line.', place, 'Add one that lasts for at least one period.');
  }
  for (const statistics of [commands.monteCarlo, commands.worstCase]) {
    if (statistics && lacks(statistics.analysis)) {
      log.error(
        `There is no ${KEYWORDS[statistics.analysis]} line for these runs to repeat.`,
        statistics.place,
        'Add one, or name another analysis.',
      );
    }
  }
  for (const { analysis, place } of [...commands.tables, ...commands.saveBias]) {
    if (analysis !== 'op' && lacks(analysis))
      log.warn(`There is no ${KEYWORDS[analysis]} line, so this line gives nothing.`, place);
  }
}

/** Analyses that are legal, but unlikely to show what was meant. */
export function doubtAnalyses({ commands, elements }: Circuit, log: Log): void {
  const { ac, transient } = commands;
  if (log.hasErrors || (!ac && !transient)) return;
  const sources = elements.filter((element): element is Source => element.letter === 'V' || element.letter === 'I');
  const driven = sources.find((source) => source.ac && source.ac.magnitude !== 0);
  if (transient && driven && !ac && !sources.some((source) => source.waveform)) {
    log.warn(
      `No source has a waveform: the AC value of ${driven.name} does nothing in a transient.`,
      transient.place,
      'Give it one, such as SIN(0 1 1k).',
    );
  }
  if (
    ac?.spacing === 'linear' &&
    typeof ac.points === 'number' &&
    typeof ac.start === 'number' &&
    typeof ac.end === 'number'
  ) {
    const second = ac.start + (ac.end - ac.start) / (ac.points - 1);
    if (ac.points > 2 && ac.start > 0 && second > 10 * ac.start) {
      const leap = `${formatEngineering(ac.start, 'Hz')} to ${formatEngineering(second, 'Hz')}`;
      log.warn(
        `The first step of this linear sweep leaps from ${leap}.`,
        ac.place,
        'Sweep by decades, with DEC, to see the low frequencies.',
      );
    }
  }
}
