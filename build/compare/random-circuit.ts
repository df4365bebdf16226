/** Seeded random circuits that are valid: every node has a DC path, and no source or inductor is in a loop. */

export interface RandomCircuit {
  /** The lines between the title and the analysis. */
  body: string;
  /** The nodes to compare. Their names hold the seed. */
  nodes: string[];
  stop: number;
}

/** Only parameters that PSpice and ngspice read alike. */
const LIBRARY = `.MODEL DIDEAL D
.MODEL DSIGNAL D(IS=2.5n N=1.75 RS=0.6 CJO=3p M=0.4 TT=10n)
.MODEL DPOWER D(IS=10n N=1.9 RS=0.04 CJO=30p TT=3u)
.MODEL DZENER D(IS=1e-14 RS=2 BV=5.6 IBV=2m CJO=100p)
.MODEL QIDEAL NPN
.MODEL QN NPN(IS=1e-14 BF=200 VAF=80 IKF=0.2 ISE=1e-14 BR=4 RB=20 RC=1 RE=0.3 CJE=15p CJC=6p TF=0.4n TR=50n)
.MODEL QP PNP(IS=2e-14 BF=150 VAF=50 IKF=0.1 ISE=2e-14 BR=3 RB=25 RC=2 RE=0.4 CJE=18p CJC=8p TF=0.7n TR=70n)
.MODEL JN NJF(VTO=-2.5 BETA=1m LAMBDA=5m RD=2 RS=2 CGS=3p CGD=2p)
.MODEL MN NMOS(VTO=1.5 KP=2m GAMMA=0.4 LAMBDA=0.02 RD=1 RS=1 CGSO=200n CGDO=50n CBD=10p CBS=10p)
.MODEL MP PMOS(VTO=-1.5 KP=1m GAMMA=0.5 LAMBDA=0.03 RD=1 RS=1 CGSO=200n CGDO=50n CBD=10p CBS=10p)
.MODEL SW VSWITCH(RON=1 ROFF=1MEG VON=1.2 VOFF=0.8)
.MODEL DCLAMP D(IS=1e-15 RS=1)
.SUBCKT OPAMP plus minus out high low
RIN plus minus 2MEG
GIN 0 gain VALUE={20u*TANH(10*V(plus,minus))}
RGAIN gain 0 500MEG
CGAIN gain 0 30p
VHIGH high top 1.5
VLOW bottom low 1.5
DHIGH gain top DCLAMP
DLOW bottom gain DCLAMP
EOUT drive 0 gain 0 1
ROUT drive out 75
.ENDS`;

/** Park and Miller's generator, after a few draws that part neighbouring seeds. */
function createRandom(seed: number): () => number {
  let state = seed;
  function next(): number {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  }
  for (let draw = 0; draw < 5; draw++) next();
  return next;
}

export function randomCircuit(seed: number): RandomCircuit {
  const random = createRandom(seed);
  const pick = <Item>(...items: Item[]): Item => items[Math.floor(random() * items.length)];
  const between = (low: number, high: number): number => Number((low * (high / low) ** random()).toPrecision(3));
  const lines: string[] = [];
  const nodes: string[] = [];
  const hidden: string[] = [];
  const add = (letter: string, ...fields: (string | number)[]): number =>
    lines.push([`${letter}${lines.length}`, ...fields].join(' '));

  const period = between(1e-5, 2e-2);
  const amplitude = between(0.05, 12);
  const edge = period * between(1e-4, 0.1);
  add('V', 'vcc 0', between(5, 15));
  add('V', 'vee 0', -between(5, 15));
  const pulse = `PULSE(0 ${amplitude} ${period / 10} ${edge} ${edge} ${period / 3} ${period})`;
  add('V', 'in 0', pick(`SIN(0 ${amplitude} ${1 / period})`, pulse));

  /** A new node, hung from an earlier one or a source by a resistor. */
  function hang(from: string, low = 100, high = 100e3): string {
    const node = `c${seed}n${nodes.length}`;
    add('R', from, node, between(low, high));
    nodes.push(node);
    return node;
  }

  const signal = (): string => pick(...nodes);
  const other = (node: string, ...rails: string[]): string => pick(...nodes.filter((each) => each !== node), ...rails);
  const capacitance = (): number => between(period / 1e7, period / 100);

  function anywhere(letter: string, value: string | number): void {
    const node = signal();
    const ends = [node, other(node, '0', '0', 'vcc', 'vee')];
    add(letter, ...(random() < 0.5 ? ends : ends.reverse()), value);
  }

  function transistor(letter: string, model: string, load: string, common: string): void {
    const control = signal();
    const output = pick(true, true, false) ? hang(load, 100, 20e3) : other(control, load);
    const source = pick(true, false) ? hang(common, 10, 5e3) : common;
    add(letter, output, control, source, ...(letter === 'M' ? [source] : []), model);
  }

  function amplifier(): void {
    const minus = hang(pick(signal(), '0'), 1e3, 20e3);
    const plus = other(minus, '0');
    const output = hang('0', 1e3, 100e3);
    // Now and then the feedback is positive, which makes a Schmitt trigger.
    add('R', output, random() < 0.85 || plus === '0' ? minus : plus, between(1e3, 200e3));
    lines.push(`X${output} ${plus} ${minus} ${output} vcc vee OPAMP`);
    hidden.push(`x${output}.gain`);
  }

  function coil(): void {
    const node = signal();
    add('L', node, hang(other(node, '0', '0'), 0.5, 200), between(period, 1e3 * period));
  }

  function switched(): void {
    const node = signal();
    add('S', node, other(node, '0', 'vcc'), pick('in', signal()), '0 SW');
  }

  hang('in', 1, 10e3);
  for (let count = between(1, 4); count > 0; count--) hang(pick(signal(), signal(), '0', 'vcc', 'vee'));
  const diode = (): void => anywhere('D', pick('DIDEAL', 'DSIGNAL', 'DPOWER', 'DZENER'));
  const capacitor = (): void => anywhere('C', capacitance());
  const parts = [
    ...[diode, diode, capacitor, capacitor, coil, switched, amplifier],
    () => anywhere('R', between(100, 1e6)),
    () => transistor('Q', pick('QN', 'QN', 'QIDEAL'), 'vcc', pick('0', 'vee')),
    () => transistor('Q', 'QP', 'vee', pick('0', 'vcc')),
    () => transistor('J', 'JN', 'vcc', '0'),
    () => transistor('M', 'MN', 'vcc', pick('0', 'vee')),
    () => transistor('M', 'MP', 'vee', pick('0', 'vcc')),
  ];
  for (let count = between(3, 25); count > 0; count--) pick(...parts)();
  const body = `${lines.join('\n')}\n${LIBRARY}`;
  return { body, nodes: [...nodes, ...hidden], stop: Number((4 * period).toPrecision(3)) };
}
