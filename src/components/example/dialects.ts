// The reader's choice between the two Ansibles, which holds for the whole site.
import { DIALECTS } from '../../example/spec.js';
import type { Dialect } from '../../example/spec.js';
import type { JinjaLive } from './jinja-live.js';
import { recall, remember } from './storage.js';

const ANSIBLES: readonly Dialect[] = DIALECTS.filter((dialect) => dialect.startsWith('ansible'));

let chosen = ANSIBLES.find((dialect) => dialect === recall('localStorage', 'dialect'));

export function chooseDialect(dialect: Dialect): void {
  remember('localStorage', 'dialect', (chosen = dialect));
  for (const element of document.querySelectorAll('jinja-live')) element.requestUpdate();
}

/** The dialect that an example runs in, and the one that its reader may switch to. A link's own dialect wins. */
export function dialectsOf({ layers, dialectSwitch }: JinjaLive): [own: Dialect, other?: Dialect] {
  const written = layers.spec.dialect ?? DIALECTS[0];
  if (dialectSwitch === 'off' || !ANSIBLES.includes(written)) return [written];
  const own = 'dialect' in layers.edits ? written : (chosen ?? written);
  return [own, ANSIBLES.find((each) => each !== own)];
}
