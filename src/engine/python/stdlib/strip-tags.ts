import { reserveString } from '../../core/budget.js';
import { OnDemand } from '../../core/on-demand.js';
import { SPACE, strip } from '../types/str.js';

const SPACES = new RegExp(`[${SPACE}]+`, 'g');
/** A comment or a tag. One that is never closed stays, with all that follows it. */
const MARKUP = /<!--.*?-->|<(?!!--)[^>]*>|(<.*)/gs;

const html = new OnDemand(() => import('./html.js'));

/** `Markup.unescape`. The table of entities loads only if it may be needed. */
export function readEntities(text: string): string {
  return text.includes('&') ? html.get().unescapeHtml(text) : text;
}

/** `Markup.striptags`. */
export function stripTags(text: string): string {
  reserveString(text.length);
  return readEntities(strip(text.replace(MARKUP, '$1').replace(SPACES, ' ')));
}
