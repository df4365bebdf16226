import { type ByteSink, TextSink } from '../bytes.ts';
import type { Run } from '../sink.ts';

const RULE_WIDTH = 78;

/** The output file's options. */
export interface Style {
  flags: ReadonlySet<string>;
  /** 80 or 132 columns. */
  width: number;
  /** Significant digits in tables. */
  digits: number;
}

function timeStamp(date: Date): string {
  const pair = (value: number): string => String(value % 100).padStart(2, '0');
  const day = [date.getMonth() + 1, date.getDate(), date.getFullYear()].map(pair).join('/');
  return `${day} ${[date.getHours(), date.getMinutes(), date.getSeconds()].map(pair).join(':')}`;
}

/** Splits a table's columns into groups that fit `room` characters. A group has one column at least. */
export function fitColumns<Column>(columns: Column[], room: number, widthOf: (column: Column) => number): Column[][] {
  const groups: Column[][] = [];
  let left = 0;
  for (const column of columns) {
    if (widthOf(column) > left) {
      groups.push([]);
      left = room;
    }
    groups[groups.length - 1].push(column);
    left -= widthOf(column);
  }
  return groups;
}

/** Lines of the output file, and the banner and heading with which its sections open. */
export class Page {
  style: Style = { flags: new Set(), width: 80, digits: 4 };
  private readonly text: TextSink;
  private readonly banner: string;
  private title = '';
  private hasBanner = false;
  private section: { name: string; run?: number } | undefined;

  constructor(sink: ByteSink, program: string, date: Date) {
    this.text = new TextSink(sink);
    this.banner = `**** ${timeStamp(date)} *********** ${program} `.padEnd(RULE_WIDTH, '*');
  }

  beginCircuit(title: string, style: Style): void {
    this.title = title;
    this.style = style;
    this.hasBanner = false;
  }

  line(text: string): void {
    this.text.write(`${text.trimEnd()}\n`);
  }

  skip(lines = 1): void {
    this.text.write('\n'.repeat(lines));
  }

  /** Results name their run, with its temperature. */
  heading(name: string, run?: Run): void {
    this.section = { name, run: run?.number };
    const paged = !this.hasBanner || !this.style.flags.has('NOPAGE');
    this.hasBanner = true;
    if (paged) this.text.write(`\f\n${this.banner}\n\n ${this.title}\n`);
    this.skip(paged ? 2 : 3);
    const temperature = run ? ` TEMPERATURE = ${run.temperature.toFixed(3).padStart(8)} DEG C` : '';
    this.line(` ****     ${name.padEnd(32)}${temperature}`);
    this.skip();
    if (run?.label) this.line(`${' '.repeat(22)}${run.label}`);
    this.skip();
    if (paged) this.text.write(`${'*'.repeat(RULE_WIDTH)}\n\n\n`);
    this.skip();
  }

  /** Opens a section, unless it is the one that is open. */
  headingOnce(name: string, run: Run): void {
    if (this.section?.name !== name || this.section.run !== run.number) this.heading(name, run);
  }

  flush(): void {
    this.text.flush();
  }
}
