import { expect, test } from 'vitest';
import { circuitFileOf, traceBack } from '../../../../engine/schematic/profiles/circuit-file.ts';
import { analysisLines } from '../../../../engine/schematic/profiles/commands.ts';
import { OPTION_GROUPS } from '../../../../engine/schematic/profiles/options.ts';
import { suggestionsFrom } from '../../../../engine/schematic/profiles/suggestions.ts';
import { readText, simulateText } from '../../simulation.ts';
import { lag, profile } from './lag.ts';

const TAU = 750e-6;

const fileOf = (settings, { project } = lag()) => circuitFileOf('lag', project, profile('p', settings));
const bodyOf = ({ text }) => text.slice(text.indexOf('\n') + 1, text.lastIndexOf('\n.END\n'));

function run(settings, drawn = lag()) {
  const file = fileOf(settings, drawn);
  expect(file.problems).toEqual([]);
  return simulateText(bodyOf(file));
}

const biasOf = (results) =>
  results.reports.filter(({ kind }) => kind === 'op').map(({ signals }) => new Map(signals).get('V(out)'));
const near = (...values) => values.map((value) => expect.closeTo(value, 6));

test('a transient from rest charges as an exponential', () => {
  const results = run({ transient: { stop: '3 ms', maximumStep: '2µ', skipBias: true } });
  expect(results.section('tran').at('V(out)', TAU)).toBeCloseTo(7.5 * (1 - Math.exp(-1)), 3);
});

test('a transient and an AC sweep also give the bias point', () => {
  expect(biasOf(run({}))).toEqual(near(7.5));
  expect(biasOf(run({ analysis: 'ac' }))).toEqual(near(7.5));
});

test('an AC sweep, and the noise of the two resistors in parallel', () => {
  const results = run({ analysis: 'ac', ac: { start: '0,01' }, noise: { on: true, output: 'V(out)', source: 'V1' } });
  expect(results.section('ac').phasor('V(out)', 1000).magnitude).toBeCloseTo(
    0.75 / Math.hypot(1, 2000 * Math.PI * TAU),
    6,
  );
  expect(results.section('noise').values('V(ONOISE)')[0] / Math.sqrt(4 * 1.380649e-23 * 300.15 * 750)).toBeCloseTo(
    1,
    3,
  );
});

test("a nested DC sweep of a source, by the drawing's name, and a parameter", () => {
  const results = run({
    analysis: 'dc',
    dc: { source: 'V1', start: '0', end: '8', increment: '4' },
    secondary: { on: true, variable: 'parameter', parameter: 'RL', spacing: 'list', values: '1k, 3k' },
  });
  expect([1, 2].map((number) => results.section('dc', number).values('V(out)'))).toEqual([
    near(0, 2, 4),
    near(0, 3, 6),
  ]);
});

test('a parametric sweep by decades', () => {
  const parametric = {
    on: true,
    variable: 'parameter',
    parameter: 'RL',
    spacing: 'decade',
    start: '1k',
    end: '100k',
    increment: '1',
  };
  expect(biasOf(run({ analysis: 'bias', parametric }))).toEqual(near(5, 100 / 11, 1000 / 101));
});

test('the gain and the sensitivities of the bias point', () => {
  const results = run({
    analysis: 'bias',
    transfer: { on: true, source: 'V1', output: 'V(R2:1)' },
    sensitivity: { on: true, outputs: 'V(out)' },
  });
  const [{ gain, rin, rout }] = results.reportsOf('tf');
  expect([gain, rin / 4000, rout / 750]).toEqual(near(0.75, 1, 1));
  const { derivative } = results.reportsOf('sens')[0].elements.find(({ name }) => name === 'R_R1');
  expect(derivative).toBeCloseTo((-10 * 3000) / 4000 ** 2, 7);
});

test('the worst case has the upper resistor at its low limit', () => {
  const drawn = lag();
  drawn.sketch.set(drawn.upper, 'TOLERANCE', '10%');
  const dc = { source: 'V1', spacing: 'list', values: '9 10' };
  const statistics = { on: true, kind: 'worstCase', output: 'V(out)', function: 'MAX' };
  expect(run({ analysis: 'dc', dc, statistics }, drawn).sections.at(-1).at('V(out)', 10)).toBeCloseTo(30 / 3.9, 6);
});

const statistics = { on: true, output: 'V(out)' };

test.each([
  [{ transient: { stop: '2m', start: '1m', printStep: '10u', detailedBias: true } }, '.TRAN/OP 10u 2m 1m'],
  [{ fourier: { on: true, frequency: '1 kHz', harmonics: '5', outputs: 'V(out), I(R1)' } }, '.FOUR 1k 5 V(out), I(R1)'],
  [
    { analysis: 'dc', dc: { variable: 'temperature', start: '-40', end: '85', increment: '5' } },
    '.DC LIN TEMP -40 85 5',
  ],
  [{ temperature: { on: true, values: '0; 27; 70' } }, '.TEMP 0 27 70'],
  [
    { statistics: { ...statistics, seed: '5', keep: 'RUNS', keptRuns: '2, 4' } },
    '.MC 20 TRAN V(out) YMAX OUTPUT RUNS 2 4 SEED=5',
  ],
  [
    { statistics: { ...statistics, function: 'RISE_EDGE', level: '1', from: '1u', list: true, keep: 'none' } },
    '.MC 20 TRAN V(out) RISE_EDGE(1) LIST RANGE(1u,*)',
  ],
  [{ statistics: { ...statistics, distribution: 'own' } }, '.DISTRIBUTION PROFILE_DISTRIBUTION (-1,0) (0,1) (1,0)'],
  [
    {
      statistics: {
        ...statistics,
        kind: 'worstCase',
        direction: 'LOW',
        vary: 'DEV',
        devices: 'RC',
        keepSensitivities: true,
      },
    },
    '.WCASE TRAN V(out) YMAX OUTPUT ALL LOW VARY DEV DEVICES RC',
  ],
  [{ options: { RELTOL: '{SCHEDULE(0,1m,1m,2m)}' } }, '.OPTIONS RELTOL={SCHEDULE(0,1m,1m,2m)}'],
  [{ general: { commands: '* Start low\r\n.IC V(out)=1' } }, '.IC V(out)=1'],
])('%j gives %s, which the simulator accepts', (settings, line) => {
  const file = fileOf(settings);
  expect(file.text.split('\n')).toContain(line);
  expect(readText(bodyOf(file)).diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
});

test('a bias point is saved at the moments that the profile has, and what is unticked is left out', () => {
  const saveBias = { on: true, file: 'my bias.txt', time: '1m', repeat: true, step: '5' };
  const lines = analysisLines(profile('p', { saveBias, loadBias: { on: true }, temperature: { values: '0' } }));
  expect(lines.map(({ text }) => text).slice(2)).toEqual([
    '.SAVEBIAS "my bias.txt" TRAN TIME=1m REPEAT',
    '.LOADBIAS "bias.txt"',
  ]);
});

test('the simulator knows every option that the form offers', () => {
  const setting = (field) =>
    ({ tick: true, number: field.blank, choice: Object.keys(field.choices ?? {})[1] })[field.kind];
  const fields = OPTION_GROUPS.flatMap((group) => group.fields);
  const file = fileOf({
    analysis: 'bias',
    options: Object.fromEntries(fields.map((field) => [field.key, setting(field)])),
  });
  const { circuit, diagnostics } = readText(bodyOf(file));
  const { numbers, flags, words } = circuit.commands.options;
  expect([diagnostics, numbers.size + flags.size + words.size]).toEqual([[], fields.length]);
});

test('collecting at markers only keeps what they measure', () => {
  const collection = { voltages: 'marked', currents: 'marked', power: 'marked' };
  expect(
    run({ collection })
      .section('tran')
      .header.signals.map(({ name }) => name),
  ).toEqual(['V(out)']);
});

test("the profile's files are searched before the design's, and the bundled library last", () => {
  const drawn = lag();
  drawn.project.files = [{ kind: 'library', path: 'design.lib' }];
  const { text } = fileOf({ files: [{ kind: 'library', path: 'own.lib' }] }, drawn);
  expect(text.match(/(?<=^\.LIB ).*/gm)).toEqual(['"own.lib"', '"design.lib"', '"nom.lib"']);
});

test.each([
  [{ transient: { stop: '' } }, 'transient', 'Run to time, in General Settings: This is needed.'],
  [{ analysis: 'ac', ac: { end: '10M' } }, 'ac', 'M is milli: write MEG'],
  [{ temperature: { on: true, values: '0 hot' } }, 'temperature', 'hot: Type a number'],
  [{ options: { ITL1: '1.5' } }, 'options', 'whole number'],
])('%j is a mistake in %s', (settings, setting, message) => {
  expect(fileOf(settings).problems).toMatchObject([
    { severity: 'error', setting, message: expect.stringContaining(message) },
  ]);
});

test("the simulator's complaints lead to the part or the setting, in the drawing's names", () => {
  const drawn = lag();
  drawn.sketch.set(drawn.lower, 'VALUE', '{RX}');
  const file = fileOf({ analysis: 'dc', dc: { source: 'V9', spacing: 'list', values: '1' } }, drawn);
  const problems = readText(bodyOf(file)).diagnostics.map((diagnostic) => traceBack(diagnostic, file, '/test.cir'));
  expect(problems.find(({ sites }) => sites)).toMatchObject({
    sites: [{ item: drawn.lower }],
    where: 'PAGE1',
    message: expect.stringMatching(/^R2\b.*RX/),
  });
  expect(problems.find(({ setting }) => setting)).toMatchObject({
    setting: 'dc',
    message: expect.stringContaining('V9'),
  });
});

test("the forms suggest the design's sources, parameters and named nets", () => {
  expect(suggestionsFrom(lag().project.design)).toMatchObject({
    sources: ['V1'],
    parameters: ['RL'],
    outputs: ['V(out)'],
  });
});

test("the nodes inside a part's template are not collected with the drawing's nets", () => {
  const { signals } = run({ general: { commands: 'RA out $$inner 1k\nRB $$inner 0 1k' } }).section('tran').header;
  expect(
    signals
      .filter(({ unit }) => unit === 'V')
      .map(({ name }) => name)
      .sort(),
  ).toEqual(['V(N00301)', 'V(out)']);
});
