import { hostFunctions } from '../terms.ts';
import { Bytes, MOST_PAGES, ValueType } from './encoding.ts';

/** Every device function takes these addresses, in this order, and returns whether it limited a step. */
export const Argument = { block: 0, end: 1, constants: 2, cold: 3 } as const;
export const ARGUMENT_COUNT = 4;

const Section = { type: 1, import: 2, function: 3, export: 7, code: 10 } as const;
const Signature = { device: 0, unary: 1, binary: 2 } as const;
const FUNCTION = 0;
const MEMORY = 2;
const SHARED_WITH_LIMIT = 3;
const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];

const { i32, f64 } = ValueType;
const signatures = [
  { parameters: Array(ARGUMENT_COUNT).fill(i32), result: i32 },
  { parameters: [f64], result: f64 },
  { parameters: [f64, f64], result: f64 },
];

/** Wraps function bodies in a module that imports `env.memory` and the host functions it calls from `Math`. */
export function assembleModule(bodies: Record<string, Bytes>, imports: string[]): Uint8Array<ArrayBuffer> {
  const names = Object.keys(bodies);
  const module = new Bytes();
  for (const byte of HEADER) module.byte(byte);

  function section(id: number, write: (content: Bytes) => void): void {
    const content = new Bytes();
    write(content);
    module.byte(id).sized(content);
  }

  section(Section.type, (content) =>
    content.list(signatures, ({ parameters, result }) => {
      content.byte(0x60).list(parameters, (type) => content.byte(type));
      content.unsigned(1).byte(result);
    }),
  );
  section(Section.import, (content) => {
    content.unsigned(imports.length + 1);
    content.name('env').name('memory').byte(MEMORY).byte(SHARED_WITH_LIMIT).unsigned(1).unsigned(MOST_PAGES);
    for (const name of imports) {
      const signature = name === 'atan2' ? Signature.binary : Signature.unary;
      content.name('Math').name(name).byte(FUNCTION).unsigned(signature);
    }
  });
  section(Section.function, (content) => content.list(names, () => content.unsigned(Signature.device)));
  section(Section.export, (content) =>
    content.list(names, (name, index) => {
      content.name(name).byte(FUNCTION);
      content.unsigned(imports.length + index);
    }),
  );
  section(Section.code, (content) => content.list(names, (name) => content.sized(bodies[name])));
  return Uint8Array.from(module.bytes);
}

export function moduleImports(memory: WebAssembly.Memory): WebAssembly.Imports {
  return { env: { memory }, Math: Object.fromEntries(hostFunctions.map((name) => [name, Math[name]])) };
}
