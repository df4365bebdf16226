import type { Semiconductor } from '../../netlist/elements.ts';
import { type Binder, type Binding, semiconductor } from '../binding.ts';
import type { Instance } from '../device.ts';
import type { ModelKind } from '../parameters.ts';
import { bindBsim3 } from './bsim3/device.ts';
import { bsim3Model } from './bsim3/model.ts';
import { bindEkv } from './ekv/device.ts';
import { ekvModel } from './ekv/model.ts';
import { geometryOf } from './geometry.ts';
import { bindLevel1, level1Model } from './level1.ts';
import { level2, level2Values } from './level2.ts';
import { level3, level3Values } from './level3.ts';
import { shortChannelModel } from './short-channel.ts';

function bindShortChannel(element: Semiconductor, binding: Binding): Instance[] {
  const model = binding.model(shortChannelModel, element.model, element);
  const geometry = geometryOf(element, model.parameters, binding);
  const size = Object.values(geometry).join();
  if (model.parameters.LEVEL === 2) {
    return semiconductor(level2, element, model, size, () => level2Values(element, model, geometry));
  }
  return semiconductor(level3, element, model, size, () => level3Values(element, model, geometry));
}

export const mosfetLevels: [ModelKind, Binder<Semiconductor>][] = [
  [level1Model, bindLevel1],
  [shortChannelModel, bindShortChannel],
  [ekvModel, bindEkv],
  [bsim3Model, bindBsim3],
];
