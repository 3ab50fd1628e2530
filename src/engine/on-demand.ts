import { OnDemand } from './core/on-demand.js';

export const customPlugins = new OnDemand(() => import('./custom-plugins.js'), true);
