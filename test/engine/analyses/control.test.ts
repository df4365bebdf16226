import { describe, expect, test } from 'vitest';
import { originalSettings } from '../../../engine/analyses/simulate.ts';
import { attemptText, readText, simulateText } from '../simulation.ts';
import { expectNear, listingOf, steer, stepsOf } from './support.ts';

const RC = 'V1 in 0 5\nR1 in out 1k\nC1 out 0 1u\n.IC V(out)=0';
const charging = (time) => 5 * (1 - Math.exp(-time / 1e-3));
/** The current of a diode in reverse shows GMIN. */
const LEAK = 'V1 a 0 1\nD1 0 a DM\n.MODEL DM D(IS=1e-30)';
const TANK = 'L1 a 0 1m\nC1 a 0 1u IC=1\n.TRAN 1u 2m SKIPBP';
const reasons = (waits) => waits.map(({ waiting }) => waiting.reason);
const goOn = () => undefined;

describe('the stop time', () => {
  test('a lone transient waits there, and goes on in the same section as often as asked', () => {
    const { results, waits } = steer(`${RC}\n.TRAN 1m 1m\n.PRINT TRAN V(out)`, (control, count) => {
      if (count < 3) control.settings.TSTOP = (count + 1) * 1e-3;
    });
    expect(waits.map(({ at, waiting }) => [waiting.reason, at])).toEqual([1e-3, 2e-3, 3e-3].map((at) => ['stop', at]));
    expect(results.ending).toBe('complete');
    expect(results.sections).toHaveLength(1);
    expectNear(results.section('tran').at('V(out)', 3e-3), charging(3e-3), 1e-3);
    expect(results.reportsOf('table')[0].sweep.values).toHaveLength(4);
  });

  test('every point so far has reached the sink when it waits', () => {
    const reached = [];
    steer(`${RC}\n.TRAN 1m 1m`, (_control, _count, results) => reached.push(results.section('tran').sweep.at(-1)));
    expect(reached).toEqual([1e-3]);
  });

  test('the Fourier analysis is of the last period of the extended run', () => {
    const body = 'V1 a 0 SIN(0 1 1k)\nV2 b a PULSE(0 3 1.5m)\nR1 b 0 1\n.TRAN 1u 1m\n.FOUR 1k V(b)';
    const [{ dc, thd }] = steer(body, ({ settings }) => Object.assign(settings, { TSTOP: 5e-3 })).results.reportsOf(
      'four',
    );
    expectNear(dc, 3, 1e-6);
    expect(thd).toBeLessThan(1e-3);
  });

  test('a job of several runs, a sweep, and a caller who cannot resume never wait', () => {
    expect(steer(`${RC}\n.TRAN 1m 1m\n.TEMP 0 50`, goOn).waits).toEqual([]);
    expect(steer(`${RC}\n.DC V1 0 1 1`, goOn).waits).toEqual([]);
    expect(steer(`${RC}\n.TRAN 1m 1m`, goOn, { canResume: false, pauseAt: 5e-4 }).waits).toEqual([]);
  });

  test('one that has been passed ends the run at once', () => {
    const { results } = steer(`${RC}\n.TRAN 1m 9m`, ({ settings }) => Object.assign(settings, { TSTOP: 1e-3 }), {
      pauseAt: 2e-3,
    });
    expect([results.ending, results.section('tran').sweep.at(-1)]).toEqual(['complete', 2e-3]);
  });
});

describe('settings changed in a pause', () => {
  const change = (body, settings) =>
    steer(body, (control) => Object.assign(control.settings, settings), { pauseAt: 1e-3 });

  test('TMAX holds from then on, and the waveform is unbroken', () => {
    const { results, waits } = change(`${RC}\n.TRAN 1m 2m`, { TMAX: 2e-6, RELTOL: 1e-5, ITL4: 50 });
    const section = results.section('tran');
    expect(reasons(waits)).toEqual(['pauseAt', 'stop']);
    expect(Math.max(...stepsOf(section, 0, 1e-3))).toBeGreaterThan(2e-5);
    expect(Math.max(...stepsOf(section, 1e-3))).toBeLessThan(2.01e-6);
    expectNear(section.at('V(out)', 2e-3), charging(2e-3), 1e-3);
  });

  test('RELTOL shortens the steps', () => {
    const section = change(TANK, { RELTOL: 1e-6 }).results.section('tran');
    expect(stepsOf(section, 1e-3).length).toBeGreaterThan(5 * stepsOf(section, 0, 1e-3).length);
  });

  test('GMIN reaches the devices, goes back when taken out, and both are logged', () => {
    const body = `${LEAK}\n.TRAN 1u 3m`;
    const decide = (control, count) => {
      if (count < 3)
        Object.assign(control, count === 1 ? { settings: { GMIN: 1e-6 }, pauseAt: 2e-3 } : { settings: {} });
    };
    const { results } = steer(body, decide, { pauseAt: 1e-3 });
    const currents = [0.5e-3, 1.5e-3, 2.5e-3].map((time) => -results.section('tran').at('I(V1)', time));
    for (const [index, gmin] of [1e-12, 1e-6, 1e-12].entries()) expectNear(currents[index], gmin, 1e-6);
    const listing = listingOf(body, results.reports);
    expect(listing).toContain(' AT TIME = 1.000000E-03\n        GMIN = 1.000000E-06\n');
    expect(listing).toContain(' AT TIME = 2.000000E-03\n        GMIN = ORIGINAL VALUE\n');
  });

  test.each([{ RELTOL: 2 }, { TMAX: 0 }, { TSTOP: Number.NaN }, { ITL4: 1.5 }])(
    '%o is refused, and the run goes on',
    (settings) => {
      const { results } = change(`${RC}\n.TRAN 1m 2m`, settings);
      expect(results.diagnostics.map(({ message }) => message)).toEqual([
        expect.stringContaining('It stays as it was'),
      ]);
      expect(results.section('tran').sweep.at(-1)).toBe(2e-3);
    },
  );

  test('the originals are those of the netlist', () => {
    const { circuit } = readText(`${RC}\n.OPTIONS RELTOL=1e-4\n.TRAN 1u 2m 0 5u`);
    expect(originalSettings(circuit)).toMatchObject({ RELTOL: 1e-4, ITL4: 10, TSTOP: 2e-3, TMAX: 5e-6 });
  });
});

describe('a failure to converge', () => {
  /** The source cuts itself off above 0.5 V, which leaves no solution unless GMIN keeps the voltage below that. */
  const rootless = (source) =>
    `V1 c 0 ${source}\nG1 0 a VALUE={IF(V(a)>0.5,0,V(c))}\nR1 a 0 1\nD1 0 a DM\n.MODEL DM D\n.TRAN 1u 2m`;

  test.each(['1', 'PWL(0 0 2m 1)'])('waits, and tries again with other settings: %s', (source) => {
    const { results, waits } = steer(rootless(source), ({ settings }) => Object.assign(settings, { GMIN: 3 }));
    expect(reasons(waits)).toEqual(['failure', 'stop']);
    expect(results.errors).toEqual([]);
    expectNear(results.section('tran').at('V(a)', 2e-3), 0.25, 1e-3);
  });

  test('is the error that it would have been if nothing is changed', () => {
    const { results, waits } = steer(rootless('PWL(0 0 2m 1)'), goOn);
    expect(results.ending).toBe('failed');
    expect(results.errors).toEqual([expect.stringContaining(waits[0].waiting.message)]);
    expect(listingOf(rootless('1'), results.reports)).toContain('LAST NODE VOLTAGES TRIED');
  });
});

describe('the netlist', () => {
  test('a schedule of the maximum step holds each value from its time on', () => {
    const section = simulateText(`${RC}\n.TRAN 1u 3m 0 {SCHEDULE(0,20u,1m,2u,2m,50u)}`).section('tran');
    for (const [index, step] of [20e-6, 2e-6, 50e-6].entries()) {
      expectNear(Math.max(...stepsOf(section, index * 1e-3, (index + 1) * 1e-3)), step, 2e-3);
    }
  });

  test("a schedule of an option starts afresh in each run, and yields to the caller's setting", () => {
    const body = `${LEAK}\n.OPTIONS GMIN={SCHEDULE(0,1n,1m,1u)}\n.TRAN 1u 2m\n.TEMP 0 50`;
    const section = simulateText(body).section('tran', 2);
    expectNear(section.at('I(V1)', 1e-3), -1e-9, 1e-6);
    expectNear(section.at('I(V1)', 1.01e-3), -1e-6, 1e-6);
    const overruled = steer(body, goOn, { settings: { GMIN: 1e-4 } }).results;
    expectNear(overruled.section('tran', 2).at('I(V1)', 2e-3), -1e-4, 1e-6);
  });

  test('ITL5 ends a transient, which keeps its points', () => {
    const results = attemptText(`${TANK}\n.OPTIONS ITL5=50`);
    expect(results.errors[0]).toMatch(/50 iterations.*ITL5/);
    expect(results.section('tran').sweep.length).toBeGreaterThan(10);
    expect(results.section('tran').sweep.length).toBeLessThan(52);
  });
});

describe('.WATCH', () => {
  const SINE = 'V1 a 0 SIN(0 1 1k)\nR1 a 0 2\n.TRAN 1u 2m 0 2u\n.WATCH TRAN V(a) (-2,0.5) I(R1)';

  test('waits at the first point of each excursion, with the values', () => {
    const { waits } = steer(SINE, goOn);
    expect(reasons(waits)).toEqual(['watch', 'watch', 'stop']);
    for (const [cycle, { at, watched, waiting }] of waits.slice(0, 2).entries()) {
      const [[name, voltage], [, current]] = watched;
      expect(at - (cycle + 1 / 12) * 1e-3).toBeGreaterThan(0);
      expect(at - (cycle + 1 / 12) * 1e-3).toBeLessThan(2.01e-6);
      expect(waiting.message).toMatch(/^V\(a\) is .* above its limit/);
      expect(name).toBe('V(a)');
      expectNear(voltage, Math.sin(2e3 * Math.PI * at), 1e-6);
      expectNear(current, voltage / 2);
    }
  });

  test('is one warning where nobody can resume', () => {
    const { diagnostics } = simulateText(SINE);
    expect(diagnostics).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('V(a)'), place: { line: 5 } },
    ]);
  });

  test.each([
    { lines: '.DC V1 0 9 1\n.WATCH DC V(out) (0,4.5)', words: 'at V1 = 5, above' },
    { lines: '.AC DEC 1 1 1MEG\n.WATCH AC VDB(out) (-3,0)', words: 'at 1 kHz, below' },
  ])('$lines', ({ lines, words }) => {
    const { waits } = steer(`V1 in 0 AC 1\nR1 in out 1k\nC1 out 0 1u\n${lines}`, goOn);
    expect(waits.map(({ waiting }) => waiting.message)).toEqual([expect.stringContaining(words)]);
  });
});
