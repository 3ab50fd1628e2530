import { decode } from '../../python/stdlib/codecs.js';
import { Bytes, param, toStr } from '../kit.js';

/** A parameter that takes any value as Ansible's `to_text` does: bytes are decoded, and the rest printed. */
export const decodedText = param((value) =>
  value instanceof Bytes ? decode(value, 'utf-8', 'surrogateescape') : toStr(value),
);
