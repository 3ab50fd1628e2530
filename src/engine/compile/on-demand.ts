// Short examples rarely define a macro, name another file or record steps, so the code for those loads when a template does.
import { OnDemand } from '../core/on-demand.js';

export const blocks = new OnDemand(() => import('./blocks.js'));
export const files = new OnDemand(() => import('./files.js'));
export const macros = new OnDemand(() => import('./macro.js'));
export const steps = new OnDemand(() => import('./steps.js'));
