import { Fault } from '../python/errors.js';
import type { Source } from '../python/source.js';

export function syntaxError(source: Source, offset: number, message: string, hint?: string): never {
  throw new Fault('syntax', message, hint, { source, offset });
}
