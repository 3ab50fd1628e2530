import { reserveString } from '../../python/budget.js';
import { OnDemand } from '../../python/on-demand.js';
import { text } from '../../python/signature.js';
import { SPACE, strip } from '../../python/str.js';
import { filter } from '../../runtime/plugin.js';

const SPACES = new RegExp(`[${SPACE}]+`, 'g');
/** A comment or a tag. One that is never closed stays, with all that follows it. */
const MARKUP = /<!--.*?-->|<(?!!--)[^>]*>|(<.*)/gs;

const html = new OnDemand(() => import('../../python/html.js'));

/**
 * Removes HTML tags and comments, joins runs of white space, and reads entities.
 * @example '<p>R&amp;D  <b>lab</b></p>' | striptags => 'R&D lab'
 */
export const striptags = filter('striptags', { value: text }, ({ value }) => {
  reserveString(value.length);
  const bare = strip(value.replace(MARKUP, '$1').replace(SPACES, ' '));
  return bare.includes('&') ? html.get().unescapeHtml(bare) : bare;
});
