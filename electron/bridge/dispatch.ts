import { z } from 'zod';
import type { Handlers } from './bridge.ts';
import { type Method, requests } from './requests.ts';

/** Checks what a page sent against its schema, and only then hands it on. */
export async function dispatch(
  handlers: Partial<Handlers<Method>>,
  method: unknown,
  request: unknown,
): Promise<unknown> {
  if (typeof method !== 'string' || !Object.hasOwn(handlers, method)) {
    throw new Error(`There is no request called ${String(method)}.`);
  }
  const checked = requests[method as Method].safeParse(request);
  if (!checked.success) throw new Error(`A bad ${method} request: ${z.prettifyError(checked.error)}`);
  const handler = handlers[method as Method] as (request: unknown) => unknown;
  return handler(checked.data);
}
