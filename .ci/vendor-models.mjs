// Puts the main part of each maker's file in a folder, and a seeded sample of the large libraries' parts, in a plain test
// circuit. Each must find its bias point and finish a transient.
//   node .ci/vendor-models.mjs FOLDER
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const SAMPLE_SIZE = 50;
const folder = resolve(process.argv[2]);

const pulse = (low, high, period) =>
  `PULSE(${low} ${high} ${period / 10} ${period / 200} ${period / 200} ${period / 2} ${period})`;
const twoPeriods = (period) => `.TRAN ${period / 100} ${2 * period}`;
const amplifier = (pins) => `VP vp 0 5\nVI in 0 ${pulse(2, 3, 1e-3)}\nX1 ${pins}\nRL out 0 10k\n${twoPeriods(1e-3)}`;
const follower = (part) => amplifier(`in out vp 0 out ${part}`);
const dualFollower = (part) => `VN vn 0 -15\n${amplifier(`in out vp vn out ${part}`).replace('vp 0 5', 'vp 0 15')}`;
const switching = (part, more = '') =>
  `VD vd 0 24\nRL vd l 100\nLL l d 10u\nDF d vd DF\n.MODEL DF D(RS=0.1 CJO=50p)\nVG in 0 ${pulse(0, 12, 2e-5)}\nRG in g 10\nX1 d g 0 ${more} ${part}\n${twoPeriods(2e-5)}`;
const thyristor = (pins) =>
  `VA ac 0 SIN(0 100 50)\nRL ac a 100\nVG in 0 PULSE(0 5 3m 1u 1u 1m 10m)\nRG in g 47\nX1 ${pins}\n.TRAN 0.1m 40m`;
const transistor = (part) =>
  `VC vc 0 10\nRC vc c 1k\nVI in 0 ${pulse(0, 5, 1e-4)}\nRB in b 10k\nQ1 c b 0 ${part}\n${twoPeriods(1e-4)}`;
const thermistor = (part) => `VI in 0 ${pulse(1, 5, 1)}\nRS in a 100\nX1 a 0 ${part}\n${twoPeriods(1)}`;

function powerMosfet(part) {
  return /_L[01]$/.test(part) ? switching(part) : `VT tc 0 25\nRT tj tc 1MEG\n${switching(part, 'tj tc')}`;
}

const benches = {
  'tl072.mod': dualFollower('TL072'),
  'lmx58_lm2904.lib': follower('LMX58_LM2904'),
  'OPAx333.LIB': follower('OPAx333'),
  'Lm358.mod': follower('LM358/NS'),
  'Op07.mod': dualFollower('OP07'),
  'ad8051.lib': follower('AD8051'),
  'MCP6231_MM_B.txt': follower('MCP6231'),
  'NCS2007X.LIB': follower('NCS2007x'),
  'ad620a.cir': `VN vn 0 -5\nRG g1 g2 100k\n${amplifier('in 0 vp vn out 0 g1 g2 AD620A')}`,
  'lm393.sub': `VR ref 0 2.5\nRU vp out 1k\n${amplifier('in ref vp 0 out LM393')}`,
  'tlv3605.lib': `VP vp 0 3.3\nVR ref 0 1.5\nVI in 0 ${pulse(1.4, 1.6, 1e-7)}\nRH le 0 150k\nX1 in ref le vp vp vp 0 p n TLV3605\nRL p n 100\n${twoPeriods(1e-7)}`,
  'LM317.sub': `VI in 0 ${pulse(12, 15, 1e-3)}\nX1 in adj out LM317\nR1 out adj 240\nR2 adj 0 720\nRL out 0 50\n${twoPeriods(1e-3)}`,
  'LM2576HV.sub':
    'VI in 0 15\nX1 in sw 0 fb 0 LM2576HV\nD1 0 sw DS\n.MODEL DS D(IS=1u RS=0.03 CJO=200p)\nL1 sw out 100u\nC1 out e 470u\nRE e 0 0.1\nRL out 0 5\nR1 out fb 3k\nR2 fb 0 1k\n.TRAN 1u 1m',
  'LM5023.sub':
    'VC vcc 0 PWL(0 0 20u 14)\nRS vsd 0 1MEG\nCS ss 0 1n\nRC comp 0 100k\nRQ qr 0 10k\nRI out cs 10k\nCI cs 0 1n\nCO out 0 1n\nX1 cs qr ss comp vcc vsd out 0 LM5023\n.TRAN 1u 500u',
  'UCC28C42_TRANS.lib':
    'VD vdd 0 15\nRT ref rtct 10k\nCT rtct 0 3.3n\nCR ref 0 100n\nRF fb 0 10k\nRC comp 0 100k\nRI out cs 10k\nCI cs 0 10n\nCO out 0 1n\nX1 comp fb cs rtct 0 out vdd ref UCC28C42_STEADY\n.IC V(rtct)=0\n.TRAN 1u 200u',
  'irf540n.spi': switching('irf540n'),
  'OptiMOS3_80V.lib': powerMosfet('BSC047N08NS3'),
  'CSD18540Q5B.lib': switching('CSD18540Q5B'),
  'BSS138.mod': switching('BSS138/ZTX'),
  'STGW40H65DFB-V2.lib': switching('STGW40H65DFB-V2'),
  'mcr08mt1.lib': thyristor('a g 0 MCR08MT1'),
  'Triac_st_09_09_08.lib': thyristor('a 0 g BTA12-600B'),
  'Avago6N136_MOD.txt': `VC vc 0 5\nVI in 0 ${pulse(0, 5, 2e-5)}\nRI in a 220\nRL vc out 1.9k\nRB b 0 100MEG\nX1 a 0 0 out b vc HCPL6N136\n${twoPeriods(2e-5)}`,
  'SGS555.LIB':
    'VC vc 0 5\nRA vc dis 1k\nRB dis cap 10k\nC1 cap 0 10n\nCC ctl 0 10n\nRL out 0 10k\nRQ q 0 1G\nRJ adj 0 1G\nX1 0 cap out vc ctl cap dis vc q adj TS555M\n.IC V(cap)=0\n.TRAN 1u 1m',
  'CD40106B.lib': 'VC vc 0 5\nRF y a 10k\nC1 a 0 10n\nX1 y a vc 0 CD40106B\n.IC V(a)=0\n.TRAN 1u 1m',
  'ntc_20130313.lib': thermistor('C619_10000'),
  'BC846B.lib': transistor('QBC846B'),
  'MJD31CG.lib': transistor('Qmjd31c'),
  'BZX84C5V1.lib': 'VI in 0 SIN(0 10 1k)\nRS in k 1k\nD1 0 k BZX84-C5V1\n.TRAN 10u 2m',
};

/** For each large library: which of its subcircuits are parts, and their test circuit. */
const libraries = [
  ['OptiMOS3_80V.lib', /^\.subckt\s+((?:BS|IP)\S+)/gim, powerMosfet],
  ['Triac_st_09_09_08.lib', /^\.subckt\s+(\S+)\s+A K G\s*$/gim, (part) => thyristor(`a 0 g ${part}`)],
  ['ntc_20130313.lib', /^\.subckt\s+(\S+)\s+1 2\s+PARAMS: TOL/gim, thermistor],
];

const trials = readdirSync(folder).map((file) => ({ file, name: file, bench: benches[file] }));
const parts = libraries.map(([file, pattern, benchFor]) =>
  [...readFileSync(join(folder, file), 'latin1').matchAll(pattern)].map(([, name]) => ({
    file,
    name,
    bench: benchFor(name),
  })),
);
let state = 17533;
for (let drawn = 0; drawn < SAMPLE_SIZE; drawn++) {
  const left = parts[drawn % parts.length];
  state = (state * 48271) % 2147483647;
  trials.push(...left.splice(state % left.length, 1));
}

const scratch = mkdtempSync(join(tmpdir(), 'sumac-models-'));
let failed = 0;
for (const { file, name, bench } of trials) {
  const netlist = join(scratch, 'bench.cir');
  writeFileSync(netlist, `${name}\n.LIB "${join(folder, file)}"\n${bench}\n.OP\n.END\n`);
  const { status, stderr } = spawnSync(process.execPath, ['bin/sumac.cjs', 'run', netlist], {
    encoding: 'utf8',
    timeout: 60_000,
  });
  if (bench && status === 0 && !stderr.includes('has grown to')) continue;
  failed++;
  console.log(`FAIL ${name}\n${bench ? stderr : 'There is no test circuit for this file.'}`);
}
rmSync(scratch, { recursive: true });
console.log(`models: ${trials.length - failed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
