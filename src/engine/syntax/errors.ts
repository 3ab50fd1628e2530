import { Fault } from '../core/errors.js';
import type { Source } from '../core/source.js';

export function syntaxError(source: Source, offset: number, message: string, hint?: string): never {
  throw new Fault('syntax-error', message, hint, { source, offset });
}

export function unclosedQuote(source: Source, offset: number): Fault {
  return new Fault('unclosed-quote', 'This string is never closed.', `End it with ${source.text[offset]}.`, {
    source,
    offset,
  });
}
