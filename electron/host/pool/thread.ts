// The entry point of the threads that help with a job of many runs.
import { parentPort, workerData } from 'node:worker_threads';
import type { Control } from '../../../engine/analyses/simulate.ts';
import type { Circuit } from '../../../engine/netlist/circuit.ts';
import { Board, type BoardMemory } from './board.ts';
import { Lane, type Piece } from './lane.ts';

export interface Assignment {
  circuit: Circuit;
  seed?: number;
  memory: BoardMemory;
  /** Counts this thread's messages that have not been dealt with. */
  unread: Int32Array;
}

const POST_MILLISECONDS = 20;
/** With this many it waits, so that results cannot pile up before a slow disk. */
const MOST_UNREAD = 8;

function work({ circuit, seed, memory, unread }: Assignment): void {
  const board = new Board(memory);
  const control: Control = { settings: board.settings, canResume: false };
  const lane = new Lane(circuit, board, { seed, control });
  let pieces: Piece[] = [];
  let posted = performance.now();
  for (;;) {
    const piece = board.isStopped ? lane.stop() : lane.advance();
    if (piece) pieces.push(piece);
    if (piece && performance.now() - posted < POST_MILLISECONDS) continue;
    Atomics.add(unread, 0, 1);
    parentPort?.postMessage(pieces);
    if (!piece) return;
    pieces = [];
    Atomics.wait(unread, 0, MOST_UNREAD);
    board.waitWhileHeld();
    control.settings = board.settings;
    posted = performance.now();
  }
}

work(workerData);
