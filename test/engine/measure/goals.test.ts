import { describe, expect, test } from 'vitest';
import { checkDefinitions } from '../../../engine/measure/goals/check.ts';
import { histogramOf } from '../../../engine/measure/goals/histogram.ts';
import { measure } from '../../../engine/measure/goals/measure.ts';
import { performanceOf } from '../../../engine/measure/goals/performance.ts';
import { STANDARD_DEFINITIONS } from '../../../engine/measure/goals/standard.ts';
import { searchTrace } from '../../../engine/measure/search/search.ts';
import { Vocabulary } from '../../../engine/measure/vocabulary.ts';
import { addResponse, addTransient, lowPass, traceIn, unevenTimes, workspaceOf } from './results.ts';

const TURN = 2 * Math.PI;
const TAU = 0.1;
const DAMPING = 0.3;
const RINGING = Math.sqrt(1 - DAMPING ** 2);
const OVERSHOOT = Math.exp((-Math.PI * DAMPING) / RINGING);

const definitions = `[DISPLAYS]
BEGIN DISPLAY x = y
[GOAL FUNCTIONS]
Delay(1, 2, part) = x2 - x1
*#Desc#* From one trace to another
  { 1| sfle(50%,p)!1;
* A comment among the searches
    2| Search Forward /x1/ Level (part%, p) !2; }`;

const transient = workspaceOf(
  (writer) =>
    addTransient(writer, unevenTimes(3, 40_000), {
      'V(sine)': (t) => 1 - 2 * Math.cos(TURN * t),
      'V(rise)': (t) => 5 * (1 - Math.exp(-t / TAU)),
      'V(ring)': (t) => 1 - (Math.exp(-DAMPING * 20 * t) * Math.sin(RINGING * 20 * t + Math.acos(DAMPING))) / RINGING,
      'V(pulse)': (t) => Math.max(0, Math.min(1, 100 * ((t % 1) - 0.1), 100 * (0.41 - (t % 1)))),
    }),
  { definitions },
);

/** A resonance at 1 kHz with a Q of 2. */
const response = workspaceOf((writer) =>
  addResponse(writer, {
    'V(low)': lowPass(1e3),
    'V(in)': () => [1, 0],
    'V(loop)': lowPass(1e3, 3, 4),
    'V(band)': (f) => {
      const detuning = 2 * (f / 1e3 - 1e3 / f);
      return [1 / (1 + detuning ** 2), -detuning / (1 + detuning ** 2)];
    },
  }),
);
const AT_3_DB = Math.sqrt(10 ** 0.3 - 1);
const CENTRE = 1e3 * Math.hypot(1, AT_3_DB / 4);

/** Every name before the brackets is tried. */
const IN_TIME: [string, number, string][] = [
  ['Max(V(sine))', 3, 'V'],
  ['Min(V(sine))', -1, 'V'],
  ['XatMax(V(ring))', Math.PI / (20 * RINGING), 's'],
  ['XatMin(-V(ring))', Math.PI / (20 * RINGING), 's'],
  ['Swing(V(sine))', 4, 'V'],
  ['MAXr Max_XRange(V(sine),0.8,1.25)', 1, 'V'],
  ['MINr Min_XRange(V(sine),250m,600m)', 1, 'V'],
  ['SWINGr Swing_XRange(V(sine),0.25,0.6)', 2, 'V'],
  ['Peak NthPeak(V(ring),2)', 1 + OVERSHOOT ** 3, 'V'],
  ['YatX(V(rise),100ms)', 5 * (1 - 1 / Math.E), 'V'],
  ['YatXpct YatX_PercentXRange(V(sine),50)', 3, 'V'],
  ['YatFirstX(V(sine))', -1, 'V'],
  ['YatLastX(V(rise))', 5, 'V'],
  ['XatNthY(V(sine),1,2)', 0.75, 's'],
  ['XatNthYp XatNthY_PositiveSlope(V(sine),1,2)', 1.25, 's'],
  ['XatNthYn XatNthY_NegativeSlope(V(sine),1,2)', 1.75, 's'],
  ['XatNthYpct XatNthY_PercentYRange(V(sine),75,3)', 4 / 3, 's'],
  ['ZeroCross(V(sine))', 1 / 6, 's'],
  ['Risetime Risetime_NoOvershoot(V(rise))', TAU * Math.log(9), 's'],
  ['Falltime Falltime_NoOvershoot(V(pulse))', 0.008, 's'],
  ['GenRise Risetime_StepResponse(V(rise)+9*V(pulse)*(1+SGN(Time-1))*(1-SGN(Time-2)))', TAU * Math.log(9), 's'],
  ['GenFall Falltime_StepResponse(7-V(rise))', TAU * Math.log(9), 's'],
  ['SlewRate_Rise(V(pulse))', 100, 'V/s'],
  ['SlewRate_Fall(V(pulse))', -100, 'V/s'],
  ['Overshoot(V(ring))', 100 * OVERSHOOT, '%'],
  ['Period(V(sine))', 1, 's'],
  ['Pulsewidth(V(pulse))', 0.3, 's'],
  ['DutyCycle(V(pulse))', 0.3, ''],
  ['TPmW2 PowerDissipation_mW(S(V(sine)*V(sine)/1k),1)', 3, 'mW'],
];
const IN_FREQUENCY: [string, number, string][] = [
  ['Bandwidth BPBW(VDB(band),3)', 500 * AT_3_DB, 'Hz'],
  ['Bandwidth(V(band),3)', 500 * AT_3_DB, 'Hz'],
  ['Bandwidth_Bandpass_3dB(V(band))', 500 * AT_3_DB, 'Hz'],
  ['CenterFreq CenterFrequency(VDB(band),3)', CENTRE, 'Hz'],
  ['Q_Bandpass(VDB(band),3)', CENTRE / (500 * AT_3_DB), ''],
  ['LPBW(VDB(low),3)', 1e3 * AT_3_DB, 'Hz'],
  ['LPBW(20*LOG10(100*M(V(low))),20)', 1e3 * Math.sqrt(99), 'Hz'],
  ['HPBW(V(in,low),3)', 1e3 / AT_3_DB, 'Hz'],
  ['Cutoff_Lowpass_3dB(V(low))', 1e3 * AT_3_DB, 'Hz'],
  ['Cutoff_Highpass_3dB(VDB(in,low))', 1e3 / AT_3_DB, 'Hz'],
  ['PhaseMargin(VDB(loop),VP(loop))', 180 - (3 * Math.acos(4 ** (-1 / 3)) * 180) / Math.PI, '°'],
  ['GainMargin(VP(loop),VDB(loop))', 20 * Math.log10(2), 'dB'],
  ['GainMargin(VP(loop),V(loop))', 20 * Math.log10(2), 'dB'],
];

function spelledOut(rows: [string, number, string][], workspace: typeof transient) {
  return rows.flatMap(([text, value, unit]) => {
    const opening = text.indexOf('(');
    return text
      .slice(0, opening)
      .split(' ')
      .map((name) => ({ name, expression: name + text.slice(opening), value, unit, workspace }));
  });
}
const CASES = [...spelledOut(IN_TIME, transient), ...spelledOut(IN_FREQUENCY, response)];

test.each(CASES)('$expression is $value $unit', ({ expression, value, unit, workspace }) => {
  const measurement = measure(workspace, expression);
  expect(measurement.runs[0].value / value).toBeCloseTo(1, 3);
  expect(measurement.unit).toBe(unit);
});

test('every standard goal function is among those cases', () => {
  expect(new Set(CASES.map(({ name }) => name.toUpperCase()))).toEqual(new Set(new Vocabulary().goals.keys()));
  expect(checkDefinitions(STANDARD_DEFINITIONS)).toEqual([]);
});

test('goal functions combine and nest', () => {
  const { runs, unit, name } = measure(transient, 'SQRT(Max(V(sine))-Min(V(sine)))*YatX(Time,Period(V(sine))/2);mixed');
  expect([runs[0].value, unit, name]).toEqual([expect.closeTo(1, 5), 's', 'mixed']);
});

test("a user's definition marks points on two traces", () => {
  const [{ value, marks }] = measure(transient, 'delay(V(sine),V(pulse),25)').runs;
  expect(value).toBeCloseTo(1.1025 - 0.25, 6);
  expect(marks).toEqual([
    { number: 1, x: expect.closeTo(0.25, 6), y: expect.closeTo(1, 6), trace: 'V(sine)' },
    { number: 2, x: expect.closeTo(1.1025, 6), y: 0.25, trace: 'V(pulse)' },
  ]);
});

test('a failed search is reported, and is never zero', () => {
  expect(measure(transient, 'Period(V(rise))').runs).toMatchObject([
    { value: Number.NaN, failure: expect.stringMatching(/Period.*found nothing/) },
  ]);
});

test.each([
  ['V(rise)', /not a goal function/],
  ['Risetme(V(rise))', /no function Risetme/],
  ['YatX(V(rise))', /takes 2 arguments/],
  ['RMS(V(rise))', /gives a curve/],
  ['Max(V(none))', /no V\(none\)/],
])('%s is refused', (expression, message) => {
  expect(() => measure(transient, expression)).toThrow(message);
});

test('faults in definitions are listed by line', () => {
  const text = 'a = 1+\nF(1) = x2 { 1| sfpe !1; }\nG(1) = x1 { 1| sfzz !1; }\nH(1) = x1\nI(1) = x1 { 2| sfpe !1; }';
  expect(checkDefinitions(text).map(({ line }) => line)).toEqual([1, 2, 3, 4, 5]);
});

describe('searches', () => {
  test.each([
    ['search forward x value (100m)', 2, 0.1],
    ['sfxv(50%)', 0, 1.5],
    ['sfle(50%,p)', 0.25, 1.25],
    ['sble(1)', 1.25, 0.75],
    ['search backward /$/ for 2: level(1,n)', 0, 1.75],
    ['search /^/ (1,) level(max-1)', 2, 4 / 3],
    ['sfle(.+2)', 0, 0.25],
    [`sfpe sfle(.-${20 * Math.log10(3)}db)`, 0, 0.75],
    ['sf(,,2,4)po', 0, 1 / 3],
    ['search forward #3# peak', 0.6, 1.5],
    ['sbtr', 2.5, 2],
    ['slope', 0.3, 1.25],
    ['sfsl(n)', 0, 0.75],
    ['search (40%,60%) max', 0, 1.5],
  ])('%s from %d reaches %d', (command, from, x) => {
    expect(searchTrace(traceIn(transient, 'V(sine)'), command, from).x).toBeCloseTo(x, 3);
  });

  test('Min looks only within the view', () => {
    expect(searchTrace(traceIn(transient, 'V(sine)'), 'min', 0, [0.3, 0.75])).toEqual({
      x: 0.75,
      y: expect.closeTo(1, 6),
    });
  });

  test('#n# passes over a glitch', () => {
    const glitchy = workspaceOf((writer) =>
      addTransient(writer, [0, 1, 2, 3, 4, 5, 6], { 'V(a)': (t) => [0, 2, 0, 0, 2, 2, 2][t] }),
    );
    expect(['sfle(1)', 'sf#3#le(1,p)'].map((command) => searchTrace(traceIn(glitchy, 'V(a)'), command).x)).toEqual([
      0.5, 3.5,
    ]);
  });

  test.each([
    ['sfle(9)', /found nothing/],
    ['sfxv(4)', /found nothing/],
    ['sfle', /needs a value/],
    ['sfle(1,5)', /P, N or B/],
    ['look left', /not a search/],
  ])('%s fails', (command, message) => {
    expect(() => searchTrace(traceIn(transient, 'V(sine)'), command)).toThrow(message);
  });
});

describe('families', () => {
  const familyOf = (runs: [label: string, height: number][]) =>
    workspaceOf((writer) => {
      for (const [index, [label, height]] of runs.entries()) {
        addTransient(
          writer,
          [0, 1],
          { 'V(a)': (t) => height * t },
          { run: { number: index + 1, label, temperature: 27 } },
        );
      }
    });

  test('performance analysis has a curve for each setting of the other variable', () => {
    const stepped = familyOf([
      ['R=2k TEMP=0', 1],
      ['R=2k TEMP=50', 2],
      ['R=1k TEMP=0', 3],
      ['R=1k TEMP=50', 4],
    ]);
    const measurement = measure(stepped, 'Max(V(a))*R');
    expect(performanceOf(measurement).curves).toMatchObject([
      { label: 'TEMP=0', x: Float64Array.of(1e3, 2e3), y: Float64Array.of(3e3, 2e3) },
      { label: 'TEMP=50', x: Float64Array.of(1e3, 2e3), y: Float64Array.of(4e3, 4e3) },
    ]);
    expect(performanceOf(measurement, 'temp').curves.map(({ label }) => label)).toEqual(['R=2k', 'R=1k']);
  });

  test('a histogram leaves out failed runs and counts them', () => {
    const heights = [0, 7, 1, 2, 3, 4, 5, 6, 8, 9, 10];
    const study = familyOf(heights.map((height) => ['MONTE CARLO', height]));
    const { bars, statistics } = histogramOf(measure(study, '0.5/XatNthY(V(a),0.5,1)'), 2);
    expect(bars.map(({ percent }) => percent)).toEqual([50, 50]);
    const expected = {
      samples: 10,
      failures: 1,
      mean: 5.5,
      sigma: Math.sqrt(55 / 6),
      minimum: 1,
      tenthPercentile: 1.5,
      median: 5.5,
      ninetiethPercentile: 9.5,
      maximum: 10,
    };
    for (const [name, value] of Object.entries(expected)) expect(statistics[name], name).toBeCloseTo(value, 9);
  });
});
