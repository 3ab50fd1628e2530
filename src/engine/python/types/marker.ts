import type { ErrorCode } from '../../core/error-codes.js';
import { Fault } from '../../core/errors.js';
import type { ErrorKind } from '../../core/errors.js';
import type { Place } from '../../core/source.js';
import { PyObject } from './value.js';
import type { Value } from './value.js';

/** What using a marker throws. A call that meets one gives the marker as its result. */
export class MarkerError extends Fault {
  constructor(readonly marker: Marker) {
    super(marker.code, marker.message(), marker.hint(), marker.place);
    this.kind = marker.kind;
    this.variable = marker.variable;
    this.file = marker.file;
    this.library = marker.library;
  }
}

/** An error that travels as a value, and is raised only when something uses it. */
export abstract class Marker extends PyObject {
  place?: Place;
  /** As a fault's. */
  library?: string;
  /** The missing name, with the code `undefined-variable`. */
  variable?: string;
  /** The missing file, with the code `file-not-found`. */
  file?: string;
  abstract readonly kind: ErrorKind;
  abstract readonly code: ErrorCode;
  abstract message(): string;
  abstract hint(): string | undefined;

  raise(): never {
    throw new MarkerError(this);
  }

  override item(): Value {
    return this;
  }

  override slice(): Value {
    return this;
  }

  override attribute(): Value {
    return this;
  }
}

for (const use of [
  'call',
  'repr',
  'truthy',
  'equals',
  'hash',
  'compare',
  'length',
  'iterate',
  'contains',
  'operate',
  'unary',
  'format',
] as const) {
  Marker.prototype[use] = Marker.prototype.raise;
}

/** A missing variable, key or attribute. Its words are made only if it is ever reported. */
export class Undefined extends Marker {
  readonly kind = 'undefined';

  constructor(
    private readonly why: string | (() => string),
    private readonly advice?: () => string | undefined,
    readonly code: ErrorCode = 'undefined-value',
  ) {
    super();
  }

  /** The same missing value, with other advice. */
  withHint(hint: string): Undefined {
    return Object.assign(new Undefined(this.why, () => hint, this.code), { variable: this.variable });
  }

  get typeName(): string {
    return 'UndefinedMarker';
  }

  message(): string {
    return typeof this.why === 'string' ? this.why : this.why();
  }

  hint(): string | undefined {
    return this.advice?.();
  }
}

export function undefinedVariable(
  name: string,
  advice?: () => string | undefined,
  why = `'${name}' is undefined`,
): Undefined {
  const marker = new Undefined(why, advice, 'undefined-variable');
  marker.variable = name;
  return marker;
}

/** The failure of a filter, a test, a lookup or a variable's template. `default` does not hide it. */
export class CapturedError extends Marker {
  readonly kind: ErrorKind;
  readonly code: ErrorCode;

  constructor(private readonly fault: Fault) {
    super();
    this.kind = fault.kind;
    this.code = fault.code;
    this.variable = fault.variable;
    this.file = fault.file;
    this.library = fault.library;
    this.place = fault.place;
  }

  get typeName(): string {
    return 'CapturedExceptionMarker';
  }

  message(): string {
    return this.fault.message;
  }

  hint(): string | undefined {
    return this.fault.hint;
  }
}

/** The value itself, unless it is a marker: then that marker's error. */
export function defined<T extends Value | undefined>(value: T): T {
  if (typeof value === 'object' && value instanceof Marker) value.raise();
  return value;
}
