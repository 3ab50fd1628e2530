import { Fault } from './errors.js';
import type { ErrorKind } from './errors.js';
import type { Place } from './source.js';
import { PyObject } from './value.js';
import type { Value } from './value.js';

/** What using a marker throws. A call that meets one gives the marker as its result. */
export class Tripped extends Fault {
  constructor(readonly marker: Marker) {
    super(marker.kind, marker.message(), marker.hint(), marker.place);
  }
}

/** An error that travels as a value, and is raised only when something uses it. */
export abstract class Marker extends PyObject {
  place?: Place;
  abstract readonly kind: ErrorKind;
  abstract message(): string;
  abstract hint(): string | undefined;

  trip(): never {
    throw new Tripped(this);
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

  override call(): Value {
    return this;
  }
}

for (const use of [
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
  Marker.prototype[use] = Marker.prototype.trip;
}

/** A missing variable, key or attribute. Its words are made only if it is ever reported. */
export class Undefined extends Marker {
  readonly kind = 'undefined';

  constructor(
    private readonly why: string | (() => string),
    private readonly advice?: () => string | undefined,
  ) {
    super();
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

/** The failure of a filter, a test, a lookup or a variable's template. `default` does not hide it. */
export class Captured extends Marker {
  readonly kind: ErrorKind;

  constructor(private readonly fault: Fault) {
    super();
    this.kind = fault.kind;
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
  if (typeof value === 'object' && value instanceof Marker) value.trip();
  return value;
}
