import { isSequence } from '../ansible-builtin/flatten.js';
import { Bytes, param, plainStr, toList, wrongType } from '../kit.js';
import type { Value } from '../kit.js';

/** Python's `Sequence`, which includes strings. */
export function isSequenceOrText(value: Value): boolean {
  return isSequence(value) || typeof plainStr(value) === 'string' || value instanceof Bytes;
}

/** The items of a list, a tuple, a range or a string. */
export const sequence = param((value, name) =>
  isSequenceOrText(value) ? toList(value) : wrongType(name, 'a list', value),
);

/** Arguments that are each a list, or a list of lists, as lists. Empty arguments are left out. */
export function listsIn(args: readonly Value[], isList: (value: Value) => boolean): readonly Value[] {
  return args.flatMap((arg) => {
    const items = isList(arg) ? toList(arg) : wrongType('lists', 'lists', arg);
    return items.every(isList) ? items : [arg];
  });
}
