import { Fault } from '../core/errors.js';
import { OnDemand } from '../core/on-demand.js';
import type { DialectRules } from '../runtime/dialect.js';
import { ansible221 } from './ansible-2.21/index.js';

export { ansible221 as defaultDialect };

const DEFAULT = 'ansible-2.21';

/** Each loads only when a run names it. */
const OTHERS = new Map<string, OnDemand<{ rules: DialectRules }>>([
  ['ansible-2.18', new OnDemand(() => import('./ansible-2.18/index.js'), true)],
  ['jinja2', new OnDemand(() => import('./jinja2/index.js'), true)],
]);

/** It may throw NotLoaded. */
export function dialectNamed(name: string | undefined): DialectRules | undefined {
  return !name || name === DEFAULT ? ansible221 : OTHERS.get(name)?.get().rules;
}

export function unknownDialect(name: string | undefined): Fault {
  const hint = `The dialects are ${[DEFAULT, ...OTHERS.keys()].join(', ')}.`;
  return new Fault('unknown-dialect', `There is no dialect '${name}'.`, hint);
}
