// The reader's choice between the two Ansibles, which holds for the whole site.
import { describeDialect } from '../../example/dialects.js';
import type { Dialect } from '../../example/spec.js';
import type { Host } from './host.js';
import { recall, remember } from './storage.js';

let chosen = recall('localStorage', 'dialect');

export function chooseDialect(dialect: Dialect): void {
  remember('localStorage', 'dialect', (chosen = dialect));
  for (const element of document.querySelectorAll('jinja-live')) element.requestUpdate();
}

/** The dialect that an example runs in, and the one that its reader may switch to. A link's own dialect wins. */
export function dialectsOf({ layers, dialectSwitch }: Host): [own: Dialect, other?: Dialect] {
  const { name, other } = describeDialect(layers.spec.dialect);
  if (dialectSwitch === 'off' || !other) return [name];
  return chosen === other && !('dialect' in layers.edits) ? [other, name] : [name, other];
}
