import { usualKind } from './error-codes.js';
import type { ErrorCode, ErrorKind } from './error-codes.js';
import type { Place } from './source.js';

export type { ErrorCode, ErrorKind };

/** Anything that is wrong with a template or its data. The innermost place that is set on it stays. */
export class Fault extends Error {
  kind: ErrorKind;
  /** The missing name, with the code `undefined-variable`. */
  variable?: string;
  /** The name that a search did not find, with the code `file-not-found`. */
  file?: string;
  /** The Python library that a plugin lacked. */
  library?: string;

  constructor(
    readonly code: ErrorCode,
    message: string,
    public hint?: string,
    public place?: Place,
  ) {
    super(message);
    this.kind = usualKind(code);
  }

  /** A copy with the same code. A syntax error in text that a filter reads, say, has the kind `runtime`. */
  with(changes: Partial<Pick<Fault, 'kind' | 'message' | 'hint' | 'place' | 'library'>>): Fault {
    const { code, kind, message, hint, place, variable, file, library, cause } = this;
    return Object.assign(
      new Fault(code, message, hint, place),
      { kind, variable, file, library, cause },
      changes,
    );
  }

  /** This as the failure of the plugin that met it, which is reported at the plugin's place. */
  inContext(prefix: string): Fault {
    return this.with({ kind: 'runtime', message: prefix + this.message, place: undefined });
  }
}

/** Raises what Python or Ansible would raise as an ordinary exception, when no code fits it. */
export function fail(message: string, hint?: string): never {
  throw new Fault('runtime-error', message, hint);
}

/** A value of the wrong type. */
export function typeError(message: string, hint?: string): never {
  throw new Fault('type-error', message, hint);
}

/** A value of the right type that does not suit. */
export function valueError(message: string, hint?: string): never {
  throw new Fault('value-error', message, hint);
}

/** A call with too many arguments, too few, or one with an unknown name. */
export function argumentError(message: string, hint?: string): never {
  throw new Fault('bad-arguments', message, hint);
}

/** Raises an error with any code. */
export function failWith(code: ErrorCode, message: string, hint?: string, place?: Place): never {
  throw new Fault(code, message, hint, place);
}

/** Refuses something that real Ansible can do and we cannot, rather than give a wrong answer. */
export function unsupported(message: string, hint?: string): never {
  throw new Fault('unsupported', message, hint);
}

/** Whether nothing may catch this and carry on: a limit, or a fault of our own. */
export function endsRun({ kind }: Fault): boolean {
  return kind === 'limit' || kind === 'internal';
}

/** Whether real Ansible has this error too, so that what catches errors there catches it here. */
export function isAnsibleError(error: unknown): error is Fault {
  return error instanceof Fault && !endsRun(error) && error.kind !== 'unsupported';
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
