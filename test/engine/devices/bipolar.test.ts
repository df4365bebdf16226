import { describe, expect, test } from 'vitest';
import { admittancesAt, biasAt } from './bench.ts';
import { expectNear, junctionCapacitance, saturationFactor, thermalVoltage } from './closeness.ts';

const VT = thermalVoltage();
const part = (parameters, type = 'NPN', area = 1) => `Q1 c b 0 QX ${area}\n.MODEL QX ${type}(${parameters})`;
const columnAt = (parameters, b, c) => biasAt(part(parameters), { b, c }).column('Q1');

describe('the Gummel-Poon currents', () => {
  const model = 'IS=1f BF=200 NF=1.02 BR=4 NR=1.05 VAF=50 VAR=10 IKF=5m IKR=1m ISE=20f NE=1.6 ISC=1p NC=1.8 NK=0.6';

  function currents(vbe, vbc) {
    const law = (volts, emission) => Math.expm1(volts / (emission * VT));
    const [forward, reverse] = [1e-15 * law(vbe, 1.02), 1e-15 * law(vbc, 1.05)];
    const qb = (1 + (1 + 4 * (forward / 5e-3 + reverse / 1e-3)) ** 0.6) / (2 * (1 - vbc / 50 - vbe / 10));
    const collectorSide = reverse / 4 + 1e-12 * law(vbc, 1.8);
    return { c: (forward - reverse) / qb - collectorSide, b: forward / 200 + 2e-14 * law(vbe, 1.6) + collectorSide };
  }

  test.each([
    [0.6, 5],
    [0.8, 2],
    [0.75, 0.05],
    [-2, -2.75],
  ])('at VBE=%d and VCE=%d, and mirrored in a PNP of area 3', (b, c) => {
    const npn = biasAt(part(model), { b, c });
    const pnp = biasAt(part(model, 'PNP', 3), { b: -b, c: -c });
    for (const [node, expected] of Object.entries(currents(b, b - c))) {
      expectNear(npn.into(node), expected);
      expectNear(pnp.into(node), -3 * expected);
    }
  });

  test('the old names mean the same, and a leakage above 1 is a multiple of IS', () => {
    const old = 'VA=50 VB=10 IK=5m C2=200 C4=1000 NKF=0.6 PE=0.6 ME=0.4 PC=0.5 MC=0.2 PS=0.9 MS=0.3 CCS=1p PT=2';
    const current = 'VAF=50 VAR=10 IKF=5m ISE=20f ISC=100f NK=0.6 VJE=0.6 MJE=0.4 VJC=0.5 MJC=0.2 VJS=0.9 MJS=0.3';
    const [first, second] = [old, `${current} CJS=1p XTI=2`].map((names) =>
      columnAt(`CJE=1p CJC=1p T_ABS=60 ${names}`, 0.7, 0.1),
    );
    for (const name of ['IB', 'IC', 'CBE', 'CBC', 'CJS']) expectNear(first[name], second[name], 1e-9);
  });

  test('0 means infinite for knees and Early voltages, and GMIN is left as the output resistance', () => {
    const column = columnAt('VAF=0 VAR=0 IKF=0 IKR=0 VTF=0', 0.7, 5);
    expectNear(column.IC, 1e-16 * Math.exp(0.7 / VT));
    expectNear(column.RO, 1e12);
    expectNear(column.BETAAC, 100);
  });
});

describe('the base resistance', () => {
  const driven = (parameters) => biasAt(`I1 0 b 1m\n${part(parameters)}`, { c: 5 }).column('Q1');

  test('falls to RBM with the base charge', () => {
    const { RX, IC } = driven('RB=100 RBM=10 IKF=10m');
    expectNear(RX, 10 + (90 * IC) / 0.1);
  });

  test('is a plain resistor to a small signal', () => {
    const model = 'RB=1k RBM=10 IRB=20u';
    const { RX, RPI } = columnAt(model, 0.85, 5);
    expectNear(admittancesAt(part(model), { b: 0.85, c: 5 }, 'b', 1)('b').re, 1 / (RX + RPI));
  });

  test.each([1e-1, 1e-3, 1e-5])('falls with current crowding at IRB=%d', (IRB) => {
    const drive = 1e-3 / IRB;
    const z = (Math.sqrt(1 + (144 / Math.PI ** 2) * drive) - 1) / ((24 / Math.PI ** 2) * Math.sqrt(drive));
    expectNear(driven(`RB=100 RBM=10 IRB=${IRB}`).RX, 10 + (270 * (Math.tan(z) - z)) / (z * Math.tan(z) ** 2));
  });
});

describe('the charges', () => {
  test('XCJC splits the collector junction about RB', () => {
    const column = columnAt('CJE=3p CJC=2p XCJC=0.75 RB=1', -1, 4);
    expectNear(column.CBE, junctionCapacitance(3e-12, 0.75, 0.33, -1));
    expectNear(column.CBC, junctionCapacitance(1.5e-12, 0.75, 0.33, -5));
    expectNear(column['CBX/CBX2'], junctionCapacitance(0.5e-12, 0.75, 0.33, -5));
  });

  test('TF sets the transit frequency, and grows with XTF, VTF and ITF', () => {
    expectNear(columnAt('TF=1n', 0.75, 5)['FT/FT2'], 1e9 / (2 * Math.PI));
    const { CBE, GM, IC } = columnAt('TF=1n XTF=4 VTF=3 ITF=1m', 0.75, 5);
    const share = IC / (IC + 1e-3);
    expectNear(CBE, 1e-9 * GM * (1 + 4 * share ** 2 * (3 - 2 * share) * Math.exp(-4.25 / (1.44 * 3))));
  });

  test('TR stores charge in saturation', () => {
    expectNear(columnAt('TR=100n', 0.75, 0.05).CBC, (1e-7 * 1e-16 * Math.exp(0.7 / VT)) / VT);
  });

  test('PTF is the lag of the collector current at 1/(2π·TF)', () => {
    const collector = admittancesAt(part('TF=1n PTF=20'), { b: 0.75, c: 5 }, 'b', 1e9 / (2 * Math.PI))('c');
    expectNear(collector.degrees, -20, 1e-3);
  });
});

describe('the substrate junction', () => {
  const text = (type) => `Q1 c b e s QX\n.MODEL QX ${type}(IS=1e-30 ISS=1f NS=1.1 CJS=2p MJS=0.5)`;
  const forward = 1e-15 * Math.exp(0.6 / (1.1 * VT));

  test.each([
    ['NPN', 'c', 0.6],
    ['PNP', 'c', -0.6],
    ['LPNP', 'b', 0.6],
  ])('of an %s meets node %s, and conducts at %d V', (type, node, s) => {
    const bias = biasAt(text(type), { c: 0, b: 0, e: 0, s });
    expectNear(bias.into('s'), Math.sign(s) * forward);
    expectNear(bias.into(node), -Math.sign(s) * forward);
    const capacitance = biasAt(text(type), { c: 0, b: 0, e: 0, s: -5 * s }).column('Q1').CJS;
    expectNear(capacitance, junctionCapacitance(2e-12, 0.75, 0.5, -3));
  });
});

describe('quasi-saturation', () => {
  /** The collector voltage and current at which the inner junction has 0.65 V, by Kull's equation. */
  function kull(celsius, { RCO, VO, GAMMA }) {
    const vt = thermalVoltage(celsius);
    const saturation = 1e-15 * saturationFactor(celsius);
    const current = saturation * (Math.exp(0.75 / vt) - 2 * Math.exp(0.65 / vt));
    const k = (volts) => Math.sqrt(1 + GAMMA * Math.exp(volts / vt));
    function epitaxial(drop) {
      const [inner, outer] = [k(0.65), k(0.65 - drop)];
      return (drop + vt * (inner - outer - Math.log((1 + inner) / (1 + outer)))) / (RCO * (1 + drop / VO));
    }
    let drop = 4;
    for (let step = 2; step > 1e-12; step /= 2) drop -= step * Math.sign(epitaxial(drop) - current);
    return { c: 0.1 + drop, current };
  }

  test('drops a voltage in the epitaxial layer', () => {
    const { c, current } = kull(27, { RCO: 200, VO: 5, GAMMA: 1e-9 });
    expectNear(columnAt('IS=1f RCO=200 VO=5 GAMMA=1n', 0.75, c).IC, current);
  });

  test('follows the temperature with QUASIMOD', () => {
    const ratio = 330.15 / 300.15;
    const GAMMA = 1e-9 * saturationFactor(57, { EG: 1.206 });
    const { c, current } = kull(57, { RCO: 40 * ratio ** 2.42, VO: 5 * ratio ** 1.55, GAMMA });
    expectNear(columnAt('IS=1f RCO=40 VO=5 GAMMA=1n QUASIMOD=1 T_ABS=57', 0.75, c).IC, current);
  });
});

describe('at 127 °C', () => {
  const hot = thermalVoltage(127);
  const betaDrift = (400.15 / 300.15) ** 1.5;

  test('the currents and gains drift', () => {
    const column = columnAt('XTB=1.5 XTI=3.5 EG=1.2 ISE=10f T_REL_GLOBAL=100', 0.5, 0.5);
    const laws = { XTI: 3.5, EG: 1.2 };
    const collector = 1e-16 * saturationFactor(127, laws) * Math.expm1(0.5 / hot);
    const leakage = 1e-14 * saturationFactor(127, { ...laws, N: 1.5 }) * Math.expm1(0.5 / (1.5 * hot));
    expectNear(column.IC, collector);
    expectNear(column.IB, (collector / 100 + leakage) / betaDrift);
  });

  test('the resistances drift, and the area divides them', () => {
    const model = 'RB=200 TRB1=1m TRB2=10u RE=4 TRE1=2m TRE2=10u RC=20 TRC1=3m TRC2=10u T_ABS=127';
    const drops = (text, c) => {
      const bias = biasAt(`I1 0 b 1m\nI2 0 c ${c}\n${text}`);
      return [bias.signal('V(b)'), bias.signal('V(c)')];
    };
    const [base, collector] = drops(part(model, 'NPN', 2), 0.01);
    const [innerBase, innerCollector] = drops(part('T_ABS=127', 'NPN', 2), 0.01);
    expectNear(base - innerBase, 1e-3 * 120 + 0.011 * 2.6);
    expectNear(collector - innerCollector, 0.01 * 14 + 0.011 * 2.6);
  });

  test('a PNP leaks as an NPN does', () => {
    const [npn, pnp] = [biasAt(part('T_ABS=127'), { b: 0, c: 5 }), biasAt(part('T_ABS=127', 'PNP'), { b: 0, c: -5 })];
    expect(pnp.into('c')).toBe(-npn.into('c'));
    expectNear(npn.into('c'), 2 * (1e-16 * saturationFactor(127) + 5e-12));
  });
});
