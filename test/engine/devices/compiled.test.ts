import { expect, test } from 'vitest';
import { diode } from '../../../engine/devices/diode.ts';
import { expectAgreement } from './agreement.ts';

const fullDiode = 'IS=1n N=1.6 ISR=5n IKF=20m BV=2 IBV=1u IBVL=1n NBVL=3 RS=2 TT=5n CJO=4p M=0.33 VJ=0.7 TRS1=1m';
const bipolarCurrents = 'IS=2f BF=150 VAF=60 VAR=20 IKF=50m IKR=9m ISE=30f ISC=1p BR=3 XTB=1.5';
const bipolarCharges = 'CJE=9p CJC=4p XCJC=0.6 CJS=2p MJS=0.5 TF=1n XTF=3 VTF=4 ITF=0.2 TR=40n';
const fullJfet = 'VTO=-1 BETA=1m LAMBDA=20m ISR=1p ALPHA=1m VK=2 RD=3 RS=4 CGD=2p CGS=3p M=0.4 BETATCE=-0.5';
const mosfetChannel = 'KP=60u GAMMA=0.5 PHI=0.7 LAMBDA=30m TOX=30n';
const mosfetOutside = 'RD=2 RS=3 RG=4 RB=5 RDS=1MEG CBD=1p CBS=2p CJSW=1n TT=9n CGSO=1n CGDO=2n CGBO=3n';

test.each([
  ['resistor', 'R1 a b 2k TC=1m'],
  ['tiny resistor', 'R1 a b 1u TC=1m'],
  ['resistor that follows a voltage', 'R1 a b {1k + 100*V(c)**2}\nR2 c 0 1'],
  ['capacitor', 'C1 a b CX 1u\n.MODEL CX CAP(TC1=1m)'],
  ['nonlinear capacitor', 'C1 a b CX 1u\n.MODEL CX CAP(VC1=0.1 VC2=0.02 TC1=1m)'],
  ['capacitor that follows a voltage', 'C1 a b {1u*(2 + V(c)**2)}\nR2 c 0 1'],
  ['inductor', 'L1 a b LX 1m\n.MODEL LX IND(TC1=1m)'],
  ['nonlinear inductor', 'L1 a b LX 1m\n.MODEL LX IND(IL1=0.1 IL2=0.02 TC1=1m)'],
  ['three coupled inductors', 'L1 a b 1m\nL2 c d 2m\nL3 e 0 5m\nK1 L1 L2 L3 {TEMP/100}'],
  ['three tightly coupled inductors', 'L1 a b 1m\nL2 c d 2m\nL3 e 0 5m\nK1 L1 L2 L3 0.9999'],
  ['small capacitor', 'C1 a b CX 1n\n.MODEL CX CAP(VC1=0.1 TC1=1m)'],
  ['sources', 'V1 a b 1\nI1 c d 1'],
  ['smooth voltage switch', 'S1 a b c d SX\n.MODEL SX VSWITCH(VON=1 VOFF=-1)'],
  ['abrupt voltage switch', 'S1 a b c d SX\n.MODEL SX VSWITCH(VT=0.1 VH=0.4)'],
  ['smooth current switch', 'W1 a b V1 WX\nV1 c d 0\n.MODEL WX ISWITCH(ION=-1 IOFF=1)'],
  ['abrupt current switch', 'W1 a b V1 WX\nV1 c d 0\n.MODEL WX ISWITCH(IT=0.1 IH=0.4)'],
  ['plain diode', 'D1 a k DX\n.MODEL DX D'],
  ['diode with an abrupt junction', 'D1 a k DX\n.MODEL DX D(CJO=1p)'],
  ['full diode', `D1 a k DX 2\n.MODEL DX D(${fullDiode})`],
  ['plain NPN', 'Q1 c b e s QX\n.MODEL QX NPN'],
  ['full NPN', `Q1 c b e s QX 2\n.MODEL QX NPN(${bipolarCurrents} ${bipolarCharges} RB=50 RBM=5 RE=1 RC=4 ISS=1f)`],
  ['PNP with current crowding', `Q1 c b e s QX\n.MODEL QX PNP(${bipolarCurrents} NK=0.7 RB=50 RBM=5 IRB=1m)`],
  ['lateral PNP', `Q1 c b e s QX\n.MODEL QX LPNP(${bipolarCharges} ISS=1f RB=10)`],
  ['quasi-saturation', `Q1 c b e s QX\n.MODEL QX NPN(${bipolarCurrents} RC=1 RCO=40 QCO=1p GAMMA=1n QUASIMOD=1)`],
  ['excess phase', `Q1 c b e s QX\n.MODEL QX PNP(${bipolarCharges} PTF=30)`],
  ['plain JFET', 'J1 d g s JX\n.MODEL JX NJF'],
  ['full JFET', `J1 d g s JX 2\n.MODEL JX PJF(${fullJfet})`],
  ['plain MOSFET', 'M1 d g s b MX\n.MODEL MX NMOS'],
  ['MOSFET with channel charge', `M1 d g s b MX\n.MODEL MX NMOS(VTO=0.3 ${mosfetChannel})`],
  ['power MOSFET', `M1 d g s b MX PD=1m PS=1m\n.MODEL MX PMOS(VTO=-0.3 ${mosfetChannel} ${mosfetOutside})`],
])('the compiled %s agrees with its equations', (_, text) => {
  expectAgreement(text);
});

test('the check finds compiled code that is a millionth off', () => {
  const { equations } = diode;
  const skewed = (...operands) => ({ junction: { current: 1.000001 * equations(...operands).junction.current } });
  diode.equations = Object.assign(skewed, { source: equations.source });
  try {
    expect(() => expectAgreement('D1 a k DX\n.MODEL DX D')).toThrow();
  } finally {
    diode.equations = equations;
  }
});
