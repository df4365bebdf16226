// A run's results, packed so that they can cross between threads, or wait for their turn in memory or on disk.
import type { DefaultSerializer } from 'node:v8';
import type { Report } from '../../../engine/results/reports.ts';
import type { Ending, ResultSink, Run, Section } from '../../../engine/results/sink.ts';
import type { Diagnostic } from '../../../engine/text/diagnostics.ts';

type Call = { [Method in keyof ResultSink]: [Method, ...Parameters<ResultSink[Method]>] }[keyof ResultSink];

/** Loaded when first needed: it takes milliseconds, and a job on one thread records nothing. */
function v8(): typeof import('node:v8') {
  return process.getBuiltinModule('node:v8');
}

/** Records what is sent to a sink. */
export class Tape implements ResultSink {
  #serializer?: DefaultSerializer;

  begin(section: Section): void {
    this.#record(['begin', section]);
  }

  append(rows: Float64Array): void {
    // An array that came twice would be recorded as a reference to its first contents.
    this.#record(['append', rows.subarray()]);
  }

  end(ending: Ending): void {
    this.#record(['end', ending]);
  }

  report(run: Run, report: Report): void {
    this.#record(['report', run, report]);
  }

  diagnose(diagnostic: Diagnostic): void {
    this.#record(['diagnose', diagnostic]);
  }

  /** What has been recorded since the last cut, if anything. */
  cut(): Uint8Array | undefined {
    const serializer = this.#serializer;
    this.#serializer = undefined;
    serializer?.writeValue(undefined);
    return serializer?.releaseBuffer();
  }

  #record(call: Call): void {
    if (!this.#serializer) {
      this.#serializer = new (v8().DefaultSerializer)();
      this.#serializer.writeHeader();
    }
    this.#serializer.writeValue(call);
  }
}

export function replay(recording: Uint8Array, sink: ResultSink): void {
  const deserializer = new (v8().DefaultDeserializer)(recording);
  deserializer.readHeader();
  for (let call: Call | undefined = deserializer.readValue(); call; call = deserializer.readValue()) {
    const [method, ...values] = call;
    Reflect.apply(sink[method], sink, values);
  }
}
