import type { Value } from '../expressions/expression.ts';
import type { ControlledSource, Coupling, Element, Model, Semiconductor } from '../netlist/elements.ts';
import { Fault } from '../text/diagnostics.ts';
import { behaviouralInstance } from './behavioural/instance.ts';
import type { Binder, Binding } from './binding.ts';
import { bindBipolar } from './bipolar/device.ts';
import { bipolarModel } from './bipolar/model.ts';
import { bindCapacitor, capacitorModel } from './capacitor.ts';
import { bindCore, bindWinding, isCore } from './core/device.ts';
import { coreModel } from './core/model.ts';
import { bindLinearCoupling, ownShare } from './coupling.ts';
import type { Instance } from './device.ts';
import { bindDiode, diodeModel } from './diode.ts';
import { bindGaasfet } from './gaasfet/device.ts';
import { gaasfetModel } from './gaasfet/model.ts';
import { bindIgbt } from './igbt/device.ts';
import { igbtModel } from './igbt/model.ts';
import { bindInductor, inductorModel } from './inductor.ts';
import { bindJfet, jfetModel } from './jfet.ts';
import { bindLine, bindLineCoupling } from './lines/device.ts';
import { lineModel } from './lines/model.ts';
import { mosfetLevels } from './mosfet/levels.ts';
import type { ModelKind } from './parameters.ts';
import { bindResistor, resistorModel } from './resistor.ts';
import { bindSource } from './sources.ts';
import { bindSwitch, currentSwitchModel, voltageSwitchModel } from './switch.ts';
import { transferInstance } from './transfer/instance.ts';

/** A semiconductor's model decides its device. */
const semiconductors = new Map<ModelKind, Binder<Semiconductor>>([
  [diodeModel, bindDiode],
  [bipolarModel, bindBipolar],
  [jfetModel, bindJfet],
  [gaasfetModel, bindGaasfet],
  ...mosfetLevels,
  [igbtModel, bindIgbt],
]);

/** Every kind of model, in the order of the output file and the manual. */
export const modelKinds: ModelKind[] = [
  ...semiconductors.keys(),
  resistorModel,
  capacitorModel,
  inductorModel,
  coreModel,
  lineModel,
  voltageSwitchModel,
  currentSwitchModel,
];

export function kindOf(model: Model, evaluate: (value: Value) => number): ModelKind {
  const given = model.parameters.get('LEVEL');
  const level = given ? evaluate(given.value) : 1;
  const kinds = modelKinds.filter(({ types }) => types.includes(model.type));
  const kind = kinds.find(({ levels }) => !levels || levels.includes(level));
  if (kind) return kind;
  if (kinds.length === 0) throw new Fault(`Models of type ${model.type} are not supported yet.`, model.place);
  throw new Fault(
    `The model ${model.name} has LEVEL=${level}, which Sumac does not have.`,
    given?.place ?? model.place,
    `The levels for ${model.type} are ${kinds.flatMap(({ levels }) => levels).join(', ')}.`,
  );
}

function bindControlledSource(element: ControlledSource, binding: Binding): Instance[] {
  const output = element.letter === 'E' || element.letter === 'H' ? 'voltage' : 'current';
  if (element.transfer) return [transferInstance(element, output, element.transfer, binding)];
  return [behaviouralInstance(element, output, element.expression, binding)];
}

function bindCoupling(element: Coupling, binding: Binding): Instance[] {
  if (isCore(element)) return bindCore(element, binding);
  return element.coupled.kind === 'lines' ? bindLineCoupling(element, binding) : bindLinearCoupling(element, binding);
}

export function bindElement(element: Element, binding: Binding): Instance[] {
  switch (element.letter) {
    case 'R':
      return bindResistor(element, binding);
    case 'C':
      return bindCapacitor(element, binding);
    case 'L':
      if (binding.couplingsOf(element).some(isCore)) return bindWinding(element, binding);
      return bindInductor(element, binding, ownShare(element, binding));
    case 'K':
      return bindCoupling(element, binding);
    case 'V':
    case 'I':
      return bindSource(element, binding);
    case 'E':
    case 'F':
    case 'G':
    case 'H':
      return bindControlledSource(element, binding);
    case 'S':
    case 'W':
      return bindSwitch(element, binding);
    case 'T':
      return bindLine(element, binding);
    default: {
      const bind = semiconductors.get(binding.kindOf(element.model)) as Binder<Semiconductor>;
      return bind(element, binding);
    }
  }
}
