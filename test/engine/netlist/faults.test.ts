import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatDiagnostic } from '../../../engine/text/diagnostics.ts';
import { read, readWhole } from './reading.ts';

const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('\n');
const FILES = {
  'self.inc': '.INC self.inc',
  'secret.lib': '.SUBCKT secret p\n$CDNENCSTART\n1f2e\n$CDNENCFINISH\n.ENDS',
  'binary.lib': Uint8Array.of(80, 75, 3, 4, 0, 0, 0, 0, 8, 1),
  'three.csv': 't,x,y\n0,1,2',
  'spoilt.csv': 't,x\nNaN,0\n1,2',
  'half.csv': '0,1;2,5\n1,1;?',
  'bracket.csv': '0,(2.5)',
  'noted.lib': '.MODEL DX D(IS=1n MFG=ON Semi)',
  'vague.txt': '0,0 1,5',
};

test.each([
  ['R1 a x 4k7\nC1 x 0 1u\n.TRAN 0 1\n.PRINT TRAN I(R1)', /:2: error: R1.*4\.7k/],
  ['R1 a b 4,7k', /:2: error.*write 4\.7k/],
  ['L1 a b 16 MH', /16MH/],
  ['.PARAM rv=1\nR1 a b rv', /\{rv\}/],
  ['.PARAM gain=1\nR1 a b\n+ {gian}', /:4: error.*mean gain/],
  ['.PARAM p={q} q={p}\nR1 a b {p}', /circular/],
  ['.FUNC f(x) {f(x)}\nR1 a b {f(1)}', /calls itself/],
  ['R1 a b {(1+2}', /has no "\)"/],
  ['R1 a b 1\nr1 a b 2', /:3: error.*line 2/],
  ['M1 a b c MN L=1u\n.MODEL MN NMOS', /M1.*<bulk>/],
  ['D1 a b QN\n.MODEL QN NPN', /type NPN/],
  ['F1 a b RAB 1', /RAB is no voltage source/],
  ['G1 a b VALUE={V(typo)}', /typo/],
  ['I1 a b PULSE(0 1 0 1n 1n 1 2 5)', /"5".*cycles/],
  ['I1 a b PWL(0 0 2 1 1 0)', /backwards/],
  ['I1 a b PWL FILE three.csv', /three.csv:2:.*3 numbers/],
  ['I1 a b PWL FILE vague.txt', /decimal commas/],
  ['I1 a b PWL FILE spoilt.csv', /:2:.*"NaN" is not/],
  ['I1 a b PWL FILE half.csv', /:2:.*"\?" is not/],
  ['I1 a b PWL FILE bracket.csv', /"\(2.5\)" is not/],
  ['.STMLIB unused.stl', /warning.*not found/],
  ['.LIB noted.lib\nD1 a b DX', /warning.*Semi has no value/],
  ['U1 INV p g a b T IO', /not supported yet/],
  ['.TRNA 1 2', /mean \.TRAN/],
  ['.TEMP 5\n.STEP TEMP LIST 1 2', /also set/],
  ['.NOISE V(b) V0', /needs an \.AC/],
  ['.SAVEBIAS a.cir OP', /not a bias file/],
  ['.INC gone.inc\nD1 x y DX', /gone\.inc is not found/],
  ['.INC self.inc', /includes itself/],
  ['.LIB secret.lib\nX1 a secret', /encrypted/],
  ['.LIB binary.lib\nX1 a part', /binary/],
  ['.SUBCKT s p\nR1 p 0 1', /:2: error: Subcircuit s has no \.ENDS/],
  ['X1 a s\nX2 a s\n.SUBCKT s p\nR1 p 0 ?\n.ENDS', /:5: error: X1\.R1/],
  ['X1 a s z=1\n.SUBCKT s p\nR1 p 0 1\n.ENDS', /no parameter z/],
  ['C1 a x 1u\nR1 x y 1\nC2 y 0 1u', /x and y are floating/],
  ['L1 a b 1\nL2 b 0 1', /V0, L2 and L1 form a loop/],
  ['R1 a x 1', /warning: Node x has only one/],
  ['R1 a b 1M', /warning.*1MEG/],
  ['C1 a b 1F', /warning.*femto/],
  ['I1 a b PULSE(0 2,5 0)', /warning.*2\.5/],
  ['D1 a b D1N4148', /warning.*standard library/],
  [
    `X1 a s0\n${lines(40, (at) => `.SUBCKT s${at} p\nX1 p s${at + 1}\nX2 p s${at + 1}\n.ENDS`)}`,
    /limit of 1,000,000 dev/,
  ],
  [`X1 a s0\n${lines(200, (at) => `.SUBCKT s${at} p\nX1 p s${at + 1}\n.ENDS`)}`, /limit of 100 levels/],
  [`R1 a b {${'('.repeat(9000)}1}`, /limit of 500/],
  [
    `R1 a b {f40(1)}\n.FUNC f0(x) {x}\n${lines(40, (at) => `.FUNC f${at + 1}(x) {f${at}(x)+f${at}(x)}`)}`,
    /200,000 terms/,
  ],
])('fault %#, reported once', (body, pattern) => {
  expect(read(body, FILES).diagnostics.map(formatDiagnostic)).toEqual([expect.stringMatching(pattern)]);
});

test('a long chain of parameters is refused by its limit', () => {
  const chain = lines(3000, (at) => `.PARAM p${at}={p${at + 1}}`);
  expect(read(`${chain}\n.PARAM p3000=1`).diagnostics[0].message).toMatch(/limit of 500/);
});

test('all faults come at once, each at its column', () => {
  const { diagnostics, circuits } = read('R1 a b ?\nC1 a x 1u\n.DC VX 0 1 1');
  expect(diagnostics.map(({ place }) => `${place.line}:${place.column}`)).toEqual(['2:8', '3:6', '4:5']);
  expect(circuits[0].faulty).toBe(true);
});

test('a missing ground points to GND', () => {
  expect(readWhole('T\nV1 a GND 1\nR1 a GND 1\n.END').diagnostics).toMatchObject([
    { cure: expect.stringContaining('GND') },
  ]);
});

test('a current that depends on its own voltage is a DC path', () => {
  expect(read('I1 0 x 1\nG1 x 0 VALUE={V(x)**2}').diagnostics).toEqual([]);
});

test('no jumble of words makes the reader throw', () => {
  const heads =
    'R1 V1 E1 F1 Q1 M1 K1 T1 X1 W1 + ( .MODEL .SUBCKT .ENDS .PARAM .FUNC .DC .MC .PRINT .IC .LIB .OPTIONS .TEXT';
  const words = 'a b 0 1 1k = ( ) { } , " | {a} V(a) I(V0) PWL REPEAT POLY TABLE PARAMS: AKO: D DEV TRAN LIST ^ -';
  const word = (text) => fc.constantFrom(...text.split(' '));
  const line = fc.tuple(word(heads), fc.array(word(words), { maxLength: 8 })).map((parts) => parts.flat().join(' '));
  const reads = (body) => read(body.join('\n')).circuits.length === 1;
  fc.assert(fc.property(fc.array(line, { maxLength: 6 }), reads), { seed: 1, numRuns: 1500 });
});
