import { Bytes } from './bytes.js';
import { decode } from './codecs.js';
import { toStr } from './repr.js';
import { param } from './signature.js';

/** A parameter that takes any value as Ansible's `to_text` does: bytes are decoded, and the rest printed. */
export const decodedText = param((value) =>
  value instanceof Bytes ? decode(value, 'utf-8', 'surrogateescape') : toStr(value),
);
