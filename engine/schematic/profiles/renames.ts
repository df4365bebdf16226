import type { Profile } from './profile.ts';

/** A reference in an output variable: the R1 of `I(R1)`, `IC(Q1)`, `V(R1:2)` and `V(U1.out)`. A bare `V(a)` is a net. */
const REFERENCE = /(?<=\b[IW]\w*\(\s*)\w+|(?<=[(,]\s*)\w+(?=[:.])/gi;

/** Keeps a profile on the same parts when they are numbered anew. `renames` is by the old reference in capitals. */
export function followRenamesIn(profile: Profile, renames: ReadonlyMap<string, string>): void {
  const renamed = (reference: string): string => renames.get(reference.toUpperCase()) ?? reference;
  const { dc, secondary, parametric, noise, transfer, statistics, fourier, sensitivity } = profile;
  for (const section of [dc, secondary, parametric, noise, transfer]) {
    section.source = section.source.replace(/\w+/, renamed);
  }
  for (const section of [noise, transfer, statistics]) section.output = section.output.replace(REFERENCE, renamed);
  for (const section of [fourier, sensitivity]) section.outputs = section.outputs.replace(REFERENCE, renamed);
}
