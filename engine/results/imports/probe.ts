import { Fault } from '../../text/diagnostics.ts';
import { CUT_SHORT, type Imported } from './imported.ts';
import { readProbeBlocks } from './probe-blocks.ts';
import { Cursor } from './probe-columns.ts';
import { readProbeTables } from './probe-tables.ts';

const MARK_LENGTH = 7;

export function isProbeFile(bytes: Uint8Array): boolean {
  return bytes.length > MARK_LENGTH && bytes.subarray(0, MARK_LENGTH).every((byte) => byte === 0xff);
}

/** The analog data of a PSpice `.dat` file. */
export function readProbe(bytes: Uint8Array, name: string): Imported {
  const imported: Imported = { title: '', sweeps: [] };
  const form = bytes[MARK_LENGTH].toString(16).toUpperCase();
  try {
    if (form === 'FA') readProbeTables(new Cursor(bytes), imported);
    else if (form === 'F8' || form === 'F9') readProbeBlocks(new Cursor(bytes), form === 'F8' ? 4 : 8, imported);
    else {
      const cure = 'Have PSpice write it as CSDF, with .PROBE/CSDF.';
      throw new Fault(`${name} is a Probe file of a form (${form}) that Sumac does not read.`, undefined, cure);
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    imported.damage = CUT_SHORT;
  }
  return imported;
}
