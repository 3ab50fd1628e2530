import { Fault } from '../core/errors.js';
import { OnDemand } from '../core/on-demand.js';
import type { Source } from '../core/source.js';

export const slips = new OnDemand(() => import('./slips.js'));

export const QUOTE_IT = 'If it is meant as text, put the whole value in quotes.';

/** The fault of a text that does not load. A likely cause on the same line goes before `hint`. */
export function yamlFault(source: Source, offset: number, message: string, hint?: string): Fault {
  const place = { source, offset };
  return new Fault('invalid-vars', message, slips.get().likelyCauseAt(place) ?? hint, place);
}
