import type { History, HistoryAccess } from '../history.ts';
import { type CoreValues, VACUUM_PERMEABILITY } from './equations.ts';
import { demagnetised, magnetisationOf, moveDomains } from './material.ts';

/**
 * How far one step may go along the B-H curve: in shares of MS, and of the field's size. The solver's own error control
 * sees only the flux, which under a square wave is a straight line even while the current soars.
 */
const MAGNETISATION_STEP = 0.04;
const FIELD_STEP = 0.1;

/** Carries the domains from one accepted point to the next. */
export function coreHistory({ material, fieldPerAmpere }: CoreValues, { reader, writer }: HistoryAccess): History {
  const [readField, readMagnetisation] = ['field', 'magnetisation'].map(reader);
  const [writeField, writeEffective, writeIrreversible] = ['lastField', 'lastEffective', 'lastIrreversible'].map(
    writer,
  );
  let domains = demagnetised;
  let lastMagnetisation = 0;
  let lastTime = 0;
  let longest = Infinity;
  writer('isTransient')(1);

  function accept(time: number): void {
    const field = fieldPerAmpere * readField();
    const magnetisation = readMagnetisation();
    const progress = Math.max(
      Math.abs(magnetisation - lastMagnetisation) / MAGNETISATION_STEP,
      Math.abs(field - domains.field) / (FIELD_STEP * (Math.abs(field) + material.A + material.lag)),
    );
    longest = time > lastTime ? (time - lastTime) / progress : Infinity;
    lastTime = time;
    lastMagnetisation = magnetisation;
    domains = moveDomains(material, domains, { field, effective: field + material.meanField * magnetisation });
    writeField(domains.field);
    writeEffective(domains.effective);
    writeIrreversible(domains.irreversible);
  }

  return { prepare: () => undefined, accept, nextCorner: () => Infinity, longestStep: () => longest };
}

const BISECTIONS = 60;

/** The root of a rising function, which lies within ±`bound`. */
function bisect(rising: (x: number) => number, bound: number): number {
  let x = 0;
  for (let step = 1; step <= BISECTIONS; step++) x -= (Math.sign(rising(x)) * bound) / 2 ** step;
  return x;
}

/** The flux density that an apparent field gives a demagnetised core. */
export function firstFluxDensity({ material, gapShare }: CoreValues, apparentField: number): number {
  const fieldAt = (magnetisation: number): number =>
    (apparentField - gapShare * material.MS * magnetisation) / (1 + gapShare);
  function excess(magnetisation: number): number {
    const field = fieldAt(magnetisation);
    const effective = field + material.meanField * magnetisation;
    const { irreversible } = moveDomains(material, demagnetised, { field, effective });
    return magnetisation - magnetisationOf(material, effective, irreversible);
  }
  const magnetisation = bisect(excess, 1);
  return VACUUM_PERMEABILITY * (fieldAt(magnetisation) + material.MS * magnetisation);
}

/**
 * A transient without a bias point takes its first fluxes from a solution that is 0 but for the `IC=` currents. Until
 * then, this lends a winding the flux density that those currents give the core.
 */
export function startingFlux(density: number, { writer, skipsBias }: HistoryAccess): History {
  const write = writer('startingDensity');
  write(skipsBias ? density : 0);
  return { prepare: () => undefined, accept: () => write(0), nextCorner: () => Infinity, longestStep: () => Infinity };
}
