import type { Place } from './source.js';

export type ErrorKind = 'syntax' | 'undefined' | 'vars' | 'runtime' | 'limit' | 'unsupported';

/** Anything that is wrong with a template or its data. The innermost place that is set on it stays. */
export class Fault extends Error {
  constructor(
    readonly kind: ErrorKind,
    message: string,
    public hint?: string,
    public place?: Place,
  ) {
    super(message);
  }
}

/** Raises what Python or Ansible would raise as an ordinary exception. */
export function fail(message: string, hint?: string): never {
  throw new Fault('runtime', message, hint);
}

/** Refuses something that real Ansible can do and we cannot, rather than give a wrong answer. */
export function unsupported(message: string, hint?: string): never {
  throw new Fault('unsupported', message, hint);
}

/** Python's `try … except`: undefined if `work` fails. Limits and undefined values still get through. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Fault && error.kind === 'runtime') return undefined;
    throw error;
  }
}
