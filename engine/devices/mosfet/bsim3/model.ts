import type { ModelValues } from '../../binding.ts';
import { defineModel, flickerParameters, type Parameter, type ParameterTable } from '../../parameters.ts';
import { extrinsicParameters } from '../extrinsic.ts';
import { type BinnedName, binnedParameters } from './binned-parameters.ts';

const choiceParameters = {
  VERSION: { default: 3.3, unit: '', about: 'accepted; the equations are always those of version 3.3' },
  MOBMOD: { default: 1, unit: '', about: 'which mobility equation, 1 to 3' },
  CAPMOD: { default: 2, unit: '', about: 'which charge equations, 0 to 3' },
  NOIMOD: { default: 1, unit: '', about: 'which noise equations, 1 to 4' },
  NQSMOD: { default: 0, unit: '', about: 'non-quasi-static charges; accepted with a warning, and not used' },
  XPART: {
    default: 0,
    unit: '',
    about: "the drain's share of the charge in saturation: 0 for 40 %, 0.5 for half, 1 for none",
  },
  BINUNIT: { default: 1, unit: '', about: '1 if the L, W and P terms take sizes in micrometres, else in metres' },
  PARAMCHK: { default: 0, unit: '', about: 'further checks of the parameters; accepted, and not used' },
  TOX: { default: 1.5e-8, unit: 'm', about: 'oxide thickness' },
  TOXM: { default: 1.5e-8, derived: 'TOX', unit: 'm', about: 'oxide thickness at which K1 and K2 were measured' },
} satisfies ParameterTable;

const sizeParameters = {
  LINT: { default: 0, unit: 'm', about: 'length offset at each side' },
  LL: { default: 0, unit: 'm^(1+LLN)', about: 'length offset by length' },
  LW: { default: 0, unit: 'm^(1+LWN)', about: 'length offset by width' },
  LWL: { default: 0, unit: 'm^(1+LLN+LWN)', about: 'length offset by area' },
  LLN: { default: 1, unit: '', about: 'exponent of the length in the length offset' },
  LWN: { default: 1, unit: '', about: 'exponent of the width in the length offset' },
  DLC: { default: 0, derived: 'LINT', unit: 'm', about: 'LINT for the charges' },
  LLC: { default: 0, derived: 'LL', unit: 'm^(1+LLN)', about: 'LL for the charges' },
  LWC: { default: 0, derived: 'LW', unit: 'm^(1+LWN)', about: 'LW for the charges' },
  LWLC: { default: 0, derived: 'LWL', unit: 'm^(1+LLN+LWN)', about: 'LWL for the charges' },
  LMIN: { default: 0, unit: 'm', about: 'least length that the model was fitted for' },
  LMAX: { default: 1, derived: 'no limit', unit: 'm', about: 'greatest length that the model was fitted for' },
  WINT: { default: 0, unit: 'm', about: 'width offset at each side' },
  WL: { default: 0, unit: 'm^(1+WLN)', about: 'width offset by length' },
  WW: { default: 0, unit: 'm^(1+WWN)', about: 'width offset by width' },
  WWL: { default: 0, unit: 'm^(1+WLN+WWN)', about: 'width offset by area' },
  WLN: { default: 1, unit: '', about: 'exponent of the length in the width offset' },
  WWN: { default: 1, unit: '', about: 'exponent of the width in the width offset' },
  DWC: { default: 0, derived: 'WINT', unit: 'm', about: 'WINT for the charges' },
  WLC: { default: 0, derived: 'WL', unit: 'm^(1+WLN)', about: 'WL for the charges' },
  WWC: { default: 0, derived: 'WW', unit: 'm^(1+WWN)', about: 'WW for the charges' },
  WWLC: { default: 0, derived: 'WWL', unit: 'm^(1+WLN+WWN)', about: 'WWL for the charges' },
  WMIN: { default: 0, unit: 'm', about: 'least width that the model was fitted for' },
  WMAX: { default: 1, derived: 'no limit', unit: 'm', about: 'greatest width that the model was fitted for' },
} satisfies ParameterTable;

const peripheryParameters = {
  ...extrinsicParameters,
  CGSO: { ...extrinsicParameters.CGSO, derived: 'from DLC or XJ' },
  CGDO: { ...extrinsicParameters.CGDO, derived: 'from DLC or XJ' },
  CGBO: { ...extrinsicParameters.CGBO, derived: '2·DWC·Cox' },
  IS: { default: 1e-14, unit: 'A', about: 'bulk saturation current, for a junction without area or perimeter' },
  JS: { default: 1e-4, unit: 'A/m²', about: 'bulk saturation current by area' },
  N: { default: 1, unit: '', about: 'bulk emission coefficient', aliases: ['NJ'] },
  XTI: { default: 3, unit: '', about: 'temperature exponent of the saturation currents' },
  IJTH: { default: 0.1, unit: 'A', about: 'current above which a junction is linear; 0 for none' },
  CJ: { default: 5e-4, unit: 'F/m²', about: 'bulk zero-bias capacitance by area' },
  CJSW: { default: 5e-10, unit: 'F/m', about: 'bulk zero-bias capacitance by perimeter' },
  CJSWG: { default: 5e-10, derived: 'CJSW', unit: 'F/m', about: 'bulk zero-bias capacitance along the gate' },
  PB: { default: 1, unit: 'V', about: 'bulk junction potential' },
  PBSW: { default: 1, unit: 'V', about: 'sidewall potential' },
  PBSWG: { default: 1, derived: 'PBSW', unit: 'V', about: 'potential along the gate' },
  MJSWG: { default: 0.33, derived: 'MJSW', unit: '', about: 'grading coefficient along the gate' },
  FC: { default: 0, unit: '', about: 'fraction of PB above which a capacitance is linear' },
  TCJ: { default: 0, unit: '1/°C', about: 'temperature coefficient of CJ' },
  TCJSW: { default: 0, unit: '1/°C', about: 'temperature coefficient of CJSW' },
  TCJSWG: { default: 0, unit: '1/°C', about: 'temperature coefficient of CJSWG' },
  TPB: { default: 0, unit: 'V/°C', about: 'fall of PB with temperature' },
  TPBSW: { default: 0, unit: 'V/°C', about: 'fall of PBSW with temperature' },
  TPBSWG: { default: 0, unit: 'V/°C', about: 'fall of PBSWG with temperature' },
} satisfies ParameterTable;

const noiseParameters = {
  ...flickerParameters,
  EF: { default: 1, unit: '', about: 'frequency exponent of flicker noise' },
  NOIA: { default: 1e20, derived: '1e20, or 9.9e18 for PMOS', unit: '', about: 'first trap density coefficient' },
  NOIB: { default: 5e4, derived: '5e4, or 2.4e3 for PMOS', unit: '', about: 'second trap density coefficient' },
  NOIC: {
    default: -1.4e-12,
    derived: '−1.4e-12, or 1.4e-12 for PMOS',
    unit: '',
    about: 'third trap density coefficient',
  },
  EM: { default: 4.1e7, unit: 'V/m', about: 'field at saturation, for flicker noise' },
} satisfies ParameterTable;

const divisors = { L: 'the length', W: 'the width', P: 'the area' };

type BinningTerms = Record<`${keyof typeof divisors}${BinnedName}`, Parameter>;

function binningTerms(): BinningTerms {
  const terms: ParameterTable = {};
  for (const [name, { unit, aliases }] of Object.entries<Parameter>(binnedParameters)) {
    for (const [prefix, divisor] of Object.entries(divisors)) {
      terms[prefix + name] = {
        default: 0,
        unit: [unit, prefix === 'P' ? 'µm²' : 'µm'].filter(Boolean).join(' × '),
        about: `added to ${name} after division by ${divisor}`,
        aliases: aliases?.map((alias) => prefix + alias),
      };
    }
  }
  return terms as BinningTerms;
}

export const bsim3Model = defineModel({
  family: 'MOSFET',
  title: 'MOSFET, level 7 (BSIM3 version 3)',
  types: ['NMOS', 'PMOS'],
  levels: [7, 49],
  alwaysListed: ['LEVEL', 'TOX', 'XJ', 'NCH'],
  parameters: {
    ...peripheryParameters,
    ...choiceParameters,
    ...sizeParameters,
    ...binnedParameters,
    ...noiseParameters,
    ...binningTerms(),
  },
});

export type Bsim3Model = ModelValues<typeof bsim3Model.parameters>;
