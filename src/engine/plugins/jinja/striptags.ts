import { stripTags } from '../../python/stdlib/strip-tags.js';
import { filter, text } from '../kit.js';

/**
 * Removes HTML tags and comments, joins runs of white space, and reads entities.
 * @keywords remove HTML tags
 * @example '<p>R&amp;D  <b>lab</b></p>' | striptags => 'R&D lab'
 */
export const striptags = filter('striptags', { value: text }, ({ value }) => stripTags(value));
