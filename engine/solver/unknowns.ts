import { localNames, type Unknown } from '../compiler/device-form.ts';
import type { Device, Instance } from '../devices/device.ts';
import type { CircuitNode } from '../netlist/circuit.ts';
import { Fault, type Place } from '../text/diagnostics.ts';

/** An unknown that a device has added to the circuit's nodes. */
interface Added {
  instance: Instance;
  name: string;
}

/** Numbers the unknowns: ground, the circuit's nodes, then what each device adds. */
export class Unknowns {
  /** For each instance, the unknown of each local node. */
  readonly locals: number[][];
  readonly added: Added[] = [];
  private readonly nodes: CircuitNode[];
  private readonly instances: Instance[];
  private firstInstances: Map<string, number> | undefined;

  constructor(nodes: CircuitNode[], instances: Instance[]) {
    this.nodes = nodes;
    this.instances = instances;
    this.locals = instances.map((instance) => this.number(instance));
    instances.forEach(({ senses, nodes: pins, element }, index) => {
      senses?.forEach((sense, position) => {
        const unknown = this.ofElement(sense.element, sense.unknown);
        if (unknown === undefined) {
          const cure = `Put a 0 V source in series with ${sense.element}, and name that.`;
          throw new Fault(`${element.name} cannot read the current of ${sense.element}.`, element.place, cure);
        }
        this.locals[index][pins.length + position] = unknown;
      });
    });
  }

  get count(): number {
    return this.nodes.length + this.added.length;
  }

  /** The index of an element's first instance, by upper-case name. */
  instanceOf(element: string): number {
    if (!this.firstInstances) {
      this.firstInstances = new Map();
      for (let index = this.instances.length - 1; index >= 0; index--) {
        this.firstInstances.set(this.instances[index].element.name.toUpperCase(), index);
      }
    }
    return this.firstInstances.get(element) ?? -1;
  }

  ofInstance(index: number, name: string): number | undefined {
    return name === 'ground' ? 0 : this.locals[index][namesOf(this.instances[index].device).indexOf(name)];
  }

  ofElement(element: string, name: string): number | undefined {
    const index = this.instanceOf(element);
    return index < 0 ? undefined : this.ofInstance(index, name);
  }

  /** The two unknowns whose difference is a branch's voltage, or an unknown itself and ground. */
  ends(index: number, reading: string): [plus: number, minus: number] {
    const [plus, minus] = this.instances[index].device.branches[reading] ?? [reading, 'ground'];
    return [this.ofInstance(index, plus) ?? 0, this.ofInstance(index, minus) ?? 0];
  }

  /** How a device has declared the unknown; nothing for a node. */
  declaration(unknown: number): Unknown | undefined {
    if (unknown < this.nodes.length) return undefined;
    const { instance, name } = this.added[unknown - this.nodes.length];
    return instance.device.unknowns?.[name];
  }

  /** In the user's terms, to go in a sentence. */
  describe(unknown: number): { text: string; place: Place } {
    if (unknown < this.nodes.length) {
      const { name, place } = this.nodes[unknown];
      return { text: `the voltage of node ${name}`, place };
    }
    const { instance, name } = this.added[unknown - this.nodes.length];
    const { element } = instance;
    return {
      text: name === 'flow' ? `the current in ${element.name}` : `the inside of ${element.name}`,
      place: element.place,
    };
  }

  private number(instance: Instance): number[] {
    const { device, nodes } = instance;
    if (!device.senses && !device.innerNodes && !device.unknowns) return nodes;
    const values = instance.values as Record<string, unknown>;
    const locals = [...nodes];
    for (const _ of device.senses ?? []) locals.push(0);
    const add = (name: string): number => this.nodes.length + this.added.push({ instance, name }) - 1;
    for (const name in device.innerNodes) {
      const { behind, resistance } = device.innerNodes[name];
      locals.push(values[resistance] ? add(name) : locals[namesOf(device).indexOf(behind)]);
    }
    for (const name in device.unknowns) {
      const { when } = device.unknowns[name];
      locals.push(!when || values[when] ? add(name) : 0);
    }
    return locals;
  }
}

const names = new WeakMap<Device, string[]>();

function namesOf(device: Device): string[] {
  const known = names.get(device) ?? localNames(device);
  names.set(device, known);
  return known;
}
