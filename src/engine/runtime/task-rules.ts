import type { Source } from '../core/source.js';
import type { Dict } from '../python/types/dict.js';
import type { Value } from '../python/types/value.js';
import type { Context } from './context.js';

/** How a dialect's tasks differ from those of the default, which has none of these. */
export interface TaskRules {
  /** A name that is a template, as a banner shows it. */
  title?(context: Context, source: Source): string;
  /** What `debug` prints for its `var`. `sourceOf` gives a text its place. */
  debugVariable?(context: Context, given: Value, sourceOf: (text: string) => Source): Record<string, Value>;
  /** The keys that `debug` leaves out when it has no `msg`. */
  readonly hiddenByDebug?: RegExp;
  /** What `set_fact` stores for a value. */
  fact?(value: Value): Value;
  /** The terms that `with_NAME` gives its lookup, from the data as it is written. */
  lookupTerms?(context: Context, name: string, data: Value): Value[];
  /** Whether a condition holds that is neither text nor a boolean. */
  holds?(condition: Value): boolean;
  /** Changes a result's keys and their order. */
  reshape?(result: Dict): void;

  /** `assert` shows the condition that failed with its templates evaluated. */
  readonly rendersAssertions?: boolean;
  /** `debug` prints a `msg` that is None. */
  readonly showsNoneAsMessage?: boolean;
  /** Keys that are numbers are printed in the order of numbers, not of text. */
  readonly sortsKeysByValue?: boolean;
  /** A task that fails without a `msg` is given none. */
  readonly leavesFailuresUnexplained?: boolean;
  /** The line before a retry counts from the attempt that failed, not from the one to come. */
  readonly numbersRetriesByLast?: boolean;
  /** There is no variable `_task`, and `register` takes only a name. */
  readonly registersOnlyNames?: boolean;
  /** Under `no_log`, each item is shown as None, and the whole loop gets a line too. */
  readonly censorsItemsAsNone?: boolean;
  /** The modules that edit a file read its bytes, so that `\r\n` stays as it is. */
  readonly editsBytes?: boolean;
}
