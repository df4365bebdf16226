import type { Semiconductor } from '../../netlist/elements.ts';
import type { Binder } from '../binding.ts';
import type { ModelKind } from '../parameters.ts';
import { bindLevel1, level1Model } from './level1.ts';

export const mosfetLevels: [ModelKind, Binder<Semiconductor>][] = [[level1Model, bindLevel1]];
