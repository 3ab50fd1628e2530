import { OnDemand } from '../core/on-demand.js';
import { Registry } from '../runtime/registry.js';
import { packs } from './packs.generated.js';
import { REDIRECTS } from './redirects.js';

const unknownNames = new OnDemand(() => import('./unknown-names.js'));

/** Every plugin that is built in. */
export const builtinPlugins = new Registry((kind, name, registry) =>
  unknownNames.get().explain(kind, name, registry),
);

for (const pack of packs) builtinPlugins.addPack(pack);
for (const [kind, collection, names] of REDIRECTS) {
  for (const name of names.split(' '))
    builtinPlugins.redirect(kind, name, `${collection}.${name.split('.').at(-1)}`);
}
