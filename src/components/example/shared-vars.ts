import type { Layers } from '../../example/layers.js';

/** The variables of the ordinary elements that `vars-from` names. */
export const sharedVars = new WeakMap<Element, Layers>();
