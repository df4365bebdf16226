import { Fault } from '../../text/diagnostics.ts';
import { propertyKey } from '../components.ts';
import { withoutOverbars } from '../connectivity/names.ts';

/** What a template is filled in from. */
export interface TemplateSource {
  /** Empty when the part has no such property. */
  value(name: string): string;
  has(name: string): boolean;
  /** The block that the part lies in has a parameter of this name. Its `@name` is left for a later step. */
  inherits(name: string): boolean;
  /** What `^` stands for. */
  path: string;
  /** By `pinKey`: one net, or a bus's. */
  pins: ReadonlyMap<string, string[]>;
}

export class MissingProperty extends Fault {
  readonly key: string;

  constructor(name: string) {
    super(`its property ${name} has no value.`, undefined, 'Give it one.');
    this.key = propertyKey(name);
  }
}

export const LONGEST_EXPANSION = 1_000_000;

const TEMPLATE_CONTROL = /\^|\\n|%|[@&][A-Za-z]\w*|[?~#][A-Za-z]\w*[,.;/|]/g;
/** Within a value, `& ~ ^` are operators and `5%` is a tolerance. */
const VALUE_CONTROL = /\\n|%|@[A-Za-z]\w*/g;
/** A path such as `C:\new` must stay as it is. */
const VERBATIM = new Set(['FILE', 'FILENAME']);

/** A pin's name as a template spells it. */
export function pinKey(name: string): string {
  return withoutOverbars(name).replaceAll('<', 'l').replaceAll('>', 'g').replaceAll('=', 'e').toUpperCase();
}

class Expansion {
  private output = '';
  private readonly source: TemplateSource;
  /** The properties whose values are being expanded. */
  private readonly open = new Set<string>();
  private isCut = false;
  private steps = 0;

  constructor(source: TemplateSource) {
    this.source = source;
  }

  of(template: string): string {
    this.expand(template, TEMPLATE_CONTROL);
    return this.output;
  }

  private expand(text: string, controls: RegExp): void {
    let at = 0;
    while (!this.isCut) {
      controls.lastIndex = at;
      const found = controls.exec(text);
      this.output += text.slice(at, found?.index);
      if (this.output.length + this.steps++ > LONGEST_EXPANSION) {
        throw new Fault(`its template grows past the limit of ${LONGEST_EXPANSION} characters.`);
      }
      if (!found) return;
      at = this.control(found[0], text, found.index + found[0].length, controls === VALUE_CONTROL);
    }
  }

  /** Acts on the control that ends at `end`, and gives the place to go on from. */
  private control(control: string, text: string, end: number, inValue: boolean): number {
    const [sign] = control;
    if (sign === '%') return this.pin(text, end, inValue);
    if (sign === '?' || sign === '~' || sign === '#') return this.condition(control, text, end);
    if (sign === '^') this.output += this.source.path;
    else if (sign === '\\') this.output += '\n';
    else this.property(control.slice(1), sign === '@', inValue);
    return end;
  }

  private property(name: string, isRequired: boolean, inValue: boolean): void {
    const key = propertyKey(name);
    const value = this.source.value(name);
    if (value !== '' && !this.open.has(key)) {
      this.open.add(key);
      if (VERBATIM.has(key)) this.output += value;
      else this.expand(value, VALUE_CONTROL);
      this.open.delete(key);
    } else if (this.source.inherits(name) || (inValue && !this.source.has(name))) this.output += `@${name}`;
    else if (value !== '') throw new Fault(`its property ${name} refers to itself.`);
    else if (isRequired) throw new MissingProperty(name);
  }

  private condition(control: string, text: string, start: number): number {
    const [sign, name, separator] = [control[0], control.slice(1, -1), control.slice(-1)];
    const clauses: string[] = [];
    let at = start - 1;
    while (text[at] === separator && clauses.length < (sign === '#' ? 1 : 2)) {
      const close = text.indexOf(separator, at + 1);
      if (close < 0) throw new Fault(`in its template, the clause after ${sign}${name} has no closing ${separator}.`);
      clauses.push(text.slice(at + 1, close));
      at = close + 1;
    }
    const hasValue = this.source.value(name) !== '' || this.source.inherits(name);
    if (sign === '#' && !hasValue) this.isCut = true;
    else this.expand(clauses[hasValue === (sign === '~') ? 1 : 0] ?? '', TEMPLATE_CONTROL);
    return at;
  }

  private pin(text: string, start: number, inValue: boolean): number {
    const written = /^[^\s%]*/.exec(text.slice(start, start + 200))?.[0] ?? '';
    const form = /^[*#]./.test(written) ? written[0] : '';
    for (let length = written.length; length > form.length; length--) {
      const splitsWord = /\w\w/.test(written.slice(length - 1, length + 1));
      const nets = splitsWord ? undefined : this.source.pins.get(pinKey(written.slice(form.length, length)));
      if (!nets) continue;
      this.output += form === '#' ? nets.length : nets.join(' ');
      return start + length;
    }
    if (!inValue && text[start] !== '%') {
      const name = /^[^,;|)\]}]*/.exec(written)?.[0];
      throw new Fault(`its template has %${name}, but its symbol has no such pin.`, undefined, 'Mend one of the two.');
    }
    this.output += '%';
    return inValue ? start : start + 1;
  }
}

/** Fills in a PSPICETEMPLATE. A fault's message follows the part's reference and a colon. */
export function expandTemplate(template: string, source: TemplateSource): string {
  return new Expansion(source).of(template);
}
