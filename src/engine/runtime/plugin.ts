import { chargeForResult, memoryLeft } from '../core/budget.js';
import type { Members } from '../python/types/function.js';
import { binder } from '../python/types/signature.js';
import type { Arguments, Params } from '../python/types/signature.js';
import type { Keywords, Value } from '../python/types/value.js';
import type { Context } from './context.js';
import { dialect } from './dialect.js';

export type PluginKind = 'filter' | 'test' | 'lookup' | 'function';

/** A filter, test, lookup or global function, as the runtime calls it. */
export class Declaration {
  /** Whether templates in the string literals of its positional arguments are evaluated, as in a lookup's terms. */
  evaluatesLiterals = false;
  /** A global function's own attributes, such as `dict.fromkeys`. */
  members: Members<unknown> = {};

  constructor(
    readonly kind: PluginKind,
    /** Its short name, then its aliases. The folder that it is declared in gives the collection. */
    readonly names: readonly string[],
    readonly params: Params,
    readonly call: (context: Context, args: readonly Value[], keywords?: Keywords) => Value,
  ) {}
}

function declarer<Returns extends Value>(kind: PluginKind, settle = (result: Value) => result) {
  return <P extends Params>(
    names: string | readonly string[],
    params: P,
    body: (args: Arguments<P>, context: Context) => Returns,
  ): Declaration => {
    const bind = binder(params);
    return new Declaration(kind, [names].flat(), params, (context, args, keywords) => {
      const before = memoryLeft();
      return chargeForResult(settle(body(bind(args, keywords), context)), args[0], before);
    });
  };
}

/** What a filter, a lookup or a macro gives back. */
export function asCallResult(result: Value): Value {
  return typeof result === 'object' ? dialect.callResult(result) : result;
}

/** Declares a filter. Its first parameter is the piped value. */
export const filter = declarer<Value>('filter', asCallResult);
/** Declares a test. Its first parameter is the tested value. */
export const test = declarer<boolean>('test');
/** Declares a lookup. Its terms are positional, its options are keywords, and it gives a list. */
export const lookup = declarer<Value[]>('lookup');
/** Declares a function that templates can call, such as `range`. */
export const globalFunction = declarer<Value>('function');
