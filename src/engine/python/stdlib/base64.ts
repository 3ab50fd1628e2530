import { reserveString } from '../../core/budget.js';
import { failWith } from '../../core/errors.js';
import { Bytes } from '../types/bytes.js';

/** Python's `base64.b64encode` or `urlsafe_b64encode`, as text. */
export function b64encode({ latin1 }: Bytes, urlsafe = false): string {
  reserveString(Math.ceil(latin1.length / 3) * 4);
  const text = btoa(latin1);
  return urlsafe ? text.replaceAll('+', '-').replaceAll('/', '_') : text;
}

/** Python's `base64.b64decode` or `urlsafe_b64decode`: foreign characters are skipped, and padding ends it. */
export function b64decode(data: Bytes | string, urlsafe = false): Bytes {
  let text = typeof data === 'string' ? data : data.latin1;
  if (text === data && /[\x80-\uffff]/.test(text))
    failWith('unreadable-text', 'base64 text may hold only ASCII characters');
  reserveString(text.length);
  if (urlsafe) text = text.replaceAll('-', '+').replaceAll('_', '/');
  let digits = '';
  for (const [, run, padding] of text.replace(/[^A-Za-z\d+/=]/g, '').matchAll(/([^=]+)(=*)/g)) {
    digits += run;
    const begun = digits.length % 4;
    if (begun >= 2 && begun + padding.length >= 4) return new Bytes(atob(digits));
  }
  if (digits.length % 4 !== 0)
    failWith('unreadable-text', 'the text is not valid base64: its length or padding is incorrect');
  return new Bytes(atob(digits));
}
