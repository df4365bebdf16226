import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { DiskError } from '../disk.ts';
import type { Piece } from './lane.ts';

const MOST_BYTES_IN_MEMORY = 32 * 2 ** 20;

interface Waiting extends Piece {
  /** Where its recording lies in the overflow file, if it is not in memory. */
  stored?: { position: number; length: number };
}

/** Holds the pieces of runs that are ahead of their turn. What does not fit in memory waits on disk. */
export class Backlog {
  readonly #path: string;
  readonly #room: number;
  readonly #runs = new Map<number, Waiting[]>();
  #descriptor?: number;
  #inMemory = 0;
  #onDisk = 0;
  #end = 0;

  /** The overflow goes to the results' `folder`: the system's temporary one may itself be memory. */
  constructor(folder: string, room = MOST_BYTES_IN_MEMORY) {
    this.#path = join(folder, `.sumac-${process.pid}-${Math.random().toString(36).slice(2)}`);
    this.#room = room;
  }

  get bytesInMemory(): number {
    return this.#inMemory;
  }

  add({ run, recording, ending }: Piece): void {
    const waiting: Waiting = { run, ending };
    if (recording && this.#inMemory + recording.length > this.#room) waiting.stored = this.#store(recording);
    else waiting.recording = recording;
    this.#inMemory += waiting.recording?.length ?? 0;
    const pieces = this.#runs.get(run) ?? [];
    pieces.push(waiting);
    this.#runs.set(run, pieces);
  }

  /** Gives up a run's pieces, in the order in which they came. */
  *take(run: number): Generator<Piece> {
    const pieces = this.#runs.get(run) ?? [];
    this.#runs.delete(run);
    for (const { stored, recording, ending } of pieces) {
      this.#inMemory -= recording?.length ?? 0;
      yield { run, ending, recording: stored ? this.#fetch(stored.position, stored.length) : recording };
    }
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  #open(): number {
    if (this.#descriptor !== undefined) return this.#descriptor;
    this.#descriptor = openSync(this.#path, 'wx+');
    // Without a name it vanishes with the process, however that ends.
    unlinkSync(this.#path);
    return this.#descriptor;
  }

  #store(bytes: Uint8Array): Waiting['stored'] {
    const { length } = bytes;
    const position = this.#onDisk === 0 ? 0 : this.#end;
    try {
      for (let done = 0; done < length; ) done += writeSync(this.#open(), bytes, done, length - done, position + done);
    } catch (error) {
      throw new DiskError('write', this.#path, error);
    }
    this.#onDisk += length;
    this.#end = position + length;
    return { position, length };
  }

  #fetch(position: number, length: number): Uint8Array {
    const bytes = new Uint8Array(length);
    try {
      if (readSync(this.#open(), bytes, 0, length, position) < length) throw new Error('it has been cut short');
    } catch (error) {
      throw new DiskError('read', this.#path, error);
    }
    this.#onDisk -= length;
    return bytes;
  }
}
