import { expect, test } from 'vitest';
import { followRenamesIn } from '../../../../engine/schematic/profiles/renames.ts';
import { profile } from './lag.ts';

test("a profile's sources and outputs follow their parts, and its nets stay", () => {
  const outputs = 'I(R1) V(r1:2, R2:1) V(R1) IC(HB2.Q1)';
  const settings = profile('p', { dc: { source: 'v2' }, noise: { source: 'HB2.V2' }, fourier: { outputs } });
  followRenamesIn(settings, new Map(Object.entries({ R1: 'R2', R2: 'R1', V2: 'V1', HB2: 'HB1' })));
  expect([settings.dc.source, settings.noise.source]).toEqual(['V1', 'HB1.V2']);
  expect(settings.fourier.outputs).toBe('I(R2) V(R2:2, R1:1) V(R1) IC(HB1.Q1)');
});
