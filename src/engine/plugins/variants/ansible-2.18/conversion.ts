// Before 2.19 every template gives text, and Ansible then reads back what looks like a list, a dict or a boolean.
import { DictView } from '../../../python/types/dict-views.js';
import { TaggedStr } from '../../../python/types/tagged-str.js';
import { printed } from '../../../runtime/finalize.js';
import { Bytes, Range, toListWithMarkers, toStr } from '../../kit.js';
import type { Value } from '../../kit.js';
import { literalOrText } from '../../shared/literal-eval.js';

const LOOKS_LIKE_DATA = /^(?:[[{]|(?:True|False)$)/;

/** Text that is not read back if it is all that a template writes. */
export class NativeText extends TaggedStr {
  override get typeName(): string {
    return 'NativeJinjaText';
  }
}

/** Keeps a text from being read back. One that never would be stays plain, which is quicker to work with. */
export function keptAsText(value: Value): Value {
  return typeof value === 'string' && LOOKS_LIKE_DATA.test(value) ? new NativeText(value) : value;
}

/** A range or a view as a list. */
export function unrolled(value: Value): Value {
  return value instanceof Range || value instanceof DictView ? [...toListWithMarkers(value)] : value;
}

/** What `{{ }}` writes. */
export function printedText(value: Value): Value {
  if (value instanceof NativeText) return value;
  return value instanceof Bytes ? printed(value) : toStr(unrolled(value) ?? '');
}

let isConverting = false;

/** Does `work` with reading back turned on or off, for the macros and blocks in it too. */
export function converting<T>(isOn: boolean, work: () => T): T {
  const outer = isConverting;
  isConverting = isOn;
  try {
    return work();
  } finally {
    isConverting = outer;
  }
}

/** What was written, as text, or as the data that it spells if reading back is on. */
export function converted(written: Value): Value {
  if (written instanceof NativeText) return written;
  const text = toStr(written ?? '');
  return isConverting && LOOKS_LIKE_DATA.test(text) ? literalOrText(text, true) : text;
}
