import type { Dialect } from '../example/spec.js';

/** What the script's `data-` attributes set for every example of the page, code blocks or not. */
export const site: { dialect?: Dialect; dialectSwitch?: string; pythonCollections?: string } = {};
