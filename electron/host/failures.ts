import { basename } from 'node:path';
import type { Failure } from '../bridge/bridge.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EBUSY: 'another program is using it',
};

export function failure(message: string): Failure {
  return { ok: false, reason: 'failed', message };
}

export function denied(path: string): Failure {
  return { ok: false, reason: 'denied', message: `${basename(path)} has not been opened. Use File > Open.` };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Such as `Cannot save amp.cir: the disk is full.` */
export function fileFailure(action: string, path: string, error: unknown): Failure {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error).replace(/\.$/, '');
  return failure(`Cannot ${action} ${basename(path) || path}: ${cause}.`);
}
