import { chargeForResult, memoryLeft, reserveString } from '../../core/budget.js';
import { argumentError } from '../../core/errors.js';
import { binder } from './signature.js';
import type { Arguments, Binder, Params } from './signature.js';
import { PyObject } from './value.js';
import type { Keywords, Value } from './value.js';

/** A function or a bound method, as a value. */
export class PyFunction extends PyObject {
  constructor(
    readonly name: string,
    private readonly body: (args: readonly Value[], keywords?: Keywords) => Value,
  ) {
    super();
  }

  get typeName(): string {
    return 'builtin_function_or_method';
  }

  override repr(): string {
    return `<built-in method ${this.name}>`;
  }

  override call(args: readonly Value[], keywords?: Keywords): Value {
    return this.body(args, keywords);
  }
}

/** Gives the attribute `name` of `self`. */
export type Member<Self> = (self: Self, name: string) => Value;

/** A type's attributes and methods, by name. */
export type Members<Self> = Readonly<Record<string, Member<Self>>>;

function boundBy<Self, P extends Params>(
  bind: Binder<P>,
  body: (self: Self, args: Arguments<P>) => Value,
): Member<Self> {
  return (self, name) =>
    new PyFunction(name, (args, keywords) => {
      const before = memoryLeft();
      return chargeForResult(body(self, bind(args, keywords)), self, before);
    });
}

/** Declares a method for a `Members` table. Annotate `self` in the body. */
export function method<Self, P extends Params>(
  params: P,
  body: (self: Self, args: Arguments<P>) => Value,
): Member<Self> {
  return boundBy(binder(params), body);
}

/** The same for a method that takes no keyword arguments, like most of those of Python's own types. */
export function positionalMethod<Self, P extends Params>(
  params: P,
  body: (self: Self, args: Arguments<P>) => Value,
): Member<Self> {
  const bind = binder(params);
  return boundBy(
    (args, keywords) => (keywords?.size ? argumentError('takes no keyword arguments') : bind(args)),
    body,
  );
}

/** Looks `name` up in a table, and never on its JavaScript prototype. */
export function memberOf<Self>(members: Members<Self>, self: Self, name: string): Value | undefined {
  return Object.hasOwn(members, name) ? members[name](self, name) : undefined;
}

/** A method of str without arguments that reads the whole text. */
export function ofText(work: (text: string) => string | boolean): Member<string> {
  return method({}, (self: string) => (reserveString(self.length), work(self)));
}
