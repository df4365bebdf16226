import { binary } from '../expressions/build.ts';
import type { Value } from '../expressions/expression.ts';
import { parseNumber } from '../text/numbers.ts';
import { didYouMean, quote } from '../text/spelling.ts';
import { distributionNamed } from './distributions.ts';
import type { Model, ModelParameter, ModelType, Tolerance } from './elements.ts';
import type { Definition } from './input/block.ts';
import type { Token } from './input/tokens.ts';
import { LIMITS } from './limits.ts';
import { AlreadyReported } from './log.ts';
import { Reader } from './reader.ts';
import type { Scope } from './scope.ts';

const TYPES_BY_LETTER: Record<string, ModelType[]> = {
  B: ['GASFET'],
  C: ['CAP'],
  D: ['D'],
  J: ['NJF', 'PJF'],
  K: ['CORE'],
  L: ['IND'],
  M: ['NMOS', 'PMOS'],
  Q: ['NPN', 'PNP', 'LPNP'],
  R: ['RES'],
  S: ['VSWITCH'],
  T: ['TRN'],
  W: ['ISWITCH'],
  Z: ['NIGBT'],
};

/** With the names that SPICE3 has for some. */
export const MODEL_TYPES = new Map<string, ModelType>([
  ...Object.values(TYPES_BY_LETTER).flatMap((types) => types.map((type): [string, ModelType] => [type, type])),
  ['R', 'RES'],
  ['C', 'CAP'],
  ['L', 'IND'],
  ['SW', 'VSWITCH'],
  ['CSW', 'ISWITCH'],
]);

const OWN_TEMPERATURES = ['T_ABS', 'T_REL_GLOBAL', 'T_REL_LOCAL'];
/** Notes that some makers write as parameters. */
const DESCRIPTIONS = new Set(['MFG', 'MANUFACTURER', 'TYPE', 'PN', 'PART', 'DESCRIPTION']);
const TOLERANCE = /^(DEV|LOT)(\/.*)?$/;

function readAmount(reader: Reader): Pick<Tolerance, 'amount' | 'relative'> {
  const token = reader.peek();
  const percent = token?.text.endsWith('%') ? parseNumber(token.text.slice(0, -1)) : undefined;
  if (percent !== undefined) reader.index++;
  const amount = percent ?? reader.value('the tolerance');
  const relative = percent !== undefined || reader.accept('%') !== undefined;
  return { amount: relative ? binary('/', amount, 100) : amount, relative };
}

function readTolerance(reader: Reader, token: Token): Tolerance {
  const qualifiers = token.text.split('/').slice(1);
  while (reader.peek()?.text.startsWith('/')) qualifiers.push(...reader.next('').text.split('/'));
  reader.skipEquals();
  const tolerance: Tolerance = readAmount(reader);
  for (const qualifier of qualifiers.filter((text) => text !== '')) {
    if (/^\d$/.test(qualifier)) tolerance.generator = Number(qualifier);
    else if (/^\d+$/.test(qualifier)) reader.fail('the shared random generators are numbered from 0 to 9.', token);
    else tolerance.distribution = distributionNamed(qualifier, reader.placeOf(token), reader.scope);
  }
  return tolerance;
}

function readValue(reader: Reader, name: Token, type: ModelType): Value {
  const version = name.upper === 'VERSION' ? /^(\d+\.\d+)\.(\d+)$/.exec(reader.peek()?.text ?? '') : null;
  if (version) {
    reader.index++;
    return Number(version[1] + version[2]);
  }
  if (reader.atAssignment()) reader.fail(`the value of ${name.text} is missing.`, name);
  const isTransform = type === 'TRN' && (name.upper === 'R' || name.upper === 'G');
  return reader.value(`the value of ${name.text}`, isTransform ? 'transform' : 'value');
}

function readParameters(reader: Reader, type: ModelType): Map<string, ModelParameter> {
  const parameters = new Map<string, ModelParameter>();
  let last: ModelParameter | undefined;
  while (!reader.done) {
    const hasValue = reader.atAssignment() || reader.atValue(1);
    const name = reader.word("a parameter's name");
    const tolerance = TOLERANCE.exec(name.upper);
    if (tolerance && last) {
      last[tolerance[1] === 'DEV' ? 'dev' : 'lot'] = readTolerance(reader, name);
    } else if (!hasValue && reader.statement.isForeign && /^[A-Z]{4,}$/.test(name.upper)) {
      reader.warn(`${name.text} has no value, and is skipped.`, name);
    } else if (!hasValue || !/^[A-Z_]/.test(name.upper)) {
      reader.refuse(name, "Write a model's parameters as NAME=value.");
    } else if (DESCRIPTIONS.has(name.upper)) {
      reader.doubt(`${name.text} is no parameter of a PSpice model, and is skipped.`, name);
      reader.skipEquals();
      reader.index++;
    } else {
      reader.skipEquals();
      last = { value: readValue(reader, name, type), place: reader.placeOf(name) };
      parameters.delete(name.upper);
      parameters.set(name.upper, last);
    }
  }
  return parameters;
}

function readType(reader: Reader, parent: Model | undefined): ModelType {
  if (parent && (reader.done || reader.atAssignment())) return parent.type;
  const token = reader.word("the model's type");
  const type = MODEL_TYPES.get(token.upper);
  if (!type) {
    const cure =
      didYouMean(token.text, MODEL_TYPES.keys()) ??
      `The types are ${Object.values(TYPES_BY_LETTER).flat().join(', ')}.`;
    reader.fail(`${quote(token.text)} is not a type of analog model in PSpice.`, token, cure);
  }
  if (parent && parent.type !== type)
    reader.fail(`it is of type ${type}, but ${parent.name} is of type ${parent.type}.`, token);
  return type;
}

function readParent(reader: Reader, lineage: Definition[]): Model {
  const token = reader.word("the parent model's name");
  const { scope } = reader;
  const found = scope.find('model', token.upper, reader.placeOf(token), lineage.at(-1));
  if (!found) throw scope.unknown('model', token.text, reader.placeOf(token));
  if (lineage.includes(found[0])) reader.fail(`through ${token.text}, it is a kind of itself.`, token);
  if (lineage.length > LIMITS.kindOfDepth)
    reader.fail(`AKO nests deeper than the limit of ${LIMITS.kindOfDepth} models.`, token);
  return readModel(found[0], found[1], lineage);
}

function inherit(model: Model, parent: Model): void {
  const own = model.parameters;
  const setsTemperature = OWN_TEMPERATURES.some((name) => own.has(name));
  const kept = [...parent.parameters].filter(
    ([name]) => !own.has(name) && !(setsTemperature && OWN_TEMPERATURES.includes(name)),
  );
  model.parameters = new Map([...kept, ...own]);
  if (model.parameters.has('T_REL_LOCAL')) {
    model.parentTemperature = parent.parameters.get('T_ABS')?.value ?? parent.parentTemperature;
  }
}

function readModel(definition: Definition, scope: Scope, descendants: Definition[]): Model {
  const { statement } = definition;
  const name = scope.prefix + definition.name;
  const reader = new Reader(statement, scope);
  reader.subject = `Model ${name}`;
  reader.index = 2;
  scope.draft.noteUse(definition);
  try {
    const parent = reader.accept('AKO:') ? readParent(reader, [...descendants, definition]) : undefined;
    const written = reader.peek()?.upper;
    const type = readType(reader, parent);
    const place = reader.placeOf(reader.tokens[1]);
    const model: Model = { name, type, place, parameters: readParameters(reader, type) };
    if (parent) inherit(model, parent);
    // SPICE3's switches are abrupt even when they state no threshold.
    const threshold = { SW: 'VT', CSW: 'IT' }[written as string];
    if (threshold && !['VT', 'IT', 'VON', 'VOFF', 'ION', 'IOFF'].some((key) => model.parameters.has(key))) {
      model.parameters.set(threshold, { value: 0, place });
    }
    return model;
  } catch (thrown) {
    scope.draft.log.caught(thrown, reader.subject, statement.place);
    throw new AlreadyReported();
  }
}

export function isModel(token: Token | undefined, scope: Scope): boolean {
  return token?.kind === 'word' && scope.find('model', token.upper) !== undefined;
}

function instantiate(reader: Reader, token: Token): Model {
  const { scope, draft } = reader;
  const place = reader.placeOf(token);
  const found = scope.find('model', token.upper, place);
  if (!found) throw scope.unknown('model', token.text, place);
  const [definition, owner] = found;
  let model = owner.models.get(definition);
  if (model === 'faulty') throw new AlreadyReported();
  if (!model) {
    owner.models.set(definition, 'faulty');
    model = readModel(definition, owner, []);
    owner.models.set(definition, model);
    draft.circuit.models.push(model);
  }
  return model;
}

/** The model that a field names. With a device's `letter`, it must be of a type for that device. */
export function modelNamed(reader: Reader, token: Token, letter?: string): Model {
  const model = instantiate(reader, token);
  if (letter === undefined || TYPES_BY_LETTER[letter].includes(model.type)) return model;
  const fitting = Object.keys(TYPES_BY_LETTER).find((other) => TYPES_BY_LETTER[other].includes(model.type));
  const problem = `model ${token.text} is of type ${model.type}, but this device needs ${TYPES_BY_LETTER[letter].join(' or ')}.`;
  reader.fail(problem, token, `A device with this model has a name that starts with ${fitting}.`);
}
