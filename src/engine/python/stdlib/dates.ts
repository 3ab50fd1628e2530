import { OnDemand } from '../../core/on-demand.js';

/** Python's datetime module, for code that is always loaded. */
export const dates = new OnDemand(() => import('./datetime/index.js'));
