import passPath from 'chunk:./pass.js';
import { SIGNS } from '../../page/read/signs.js';
import { chunk } from '../client/chunks.js';
import { loadClient } from '../client/index.js';

/** `fixtures` is the URL of the site's fixtures. Each other is an attribute that every example is given. */
export type UpgradeOptions = Partial<
  Record<
    | 'fixtures'
    | 'plugins'
    | 'python'
    | 'pythonWheels'
    | 'pythonCollections'
    | 'shareUrl'
    | 'theme'
    | 'dialectSwitch'
    | 'dialect'
    | 'now',
    string
  >
>;

const PAUSE = 30;

const loadUpgrade = chunk(passPath, () => import('./pass.js'));

const selections = new Map<string, UpgradeOptions>();
let observer: MutationObserver | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let isInUse = false;

function scanSoon(): void {
  timer ??= setTimeout(scan, PAUSE);
}

async function scan(): Promise<void> {
  timer = undefined;
  const isMarked = (pre: Element) => pre.closest('[class*=jinja-live-], [data-jinja-live]');
  isInUse ||= [...document.querySelectorAll('pre:not(jinja-live *)')].some(
    (pre) => SIGNS.test(pre.textContent) || isMarked(pre),
  );
  // If the code does not load, the blocks stay as they are until the page next changes.
  const loaded = isInUse && (await Promise.all([loadUpgrade(), loadClient()]).catch(() => undefined));
  if (loaded) await loaded[0].upgradeBlocks(selections, loaded[1], scanSoon);
}

export function upgrade(selector = 'pre', options: UpgradeOptions = {}): Promise<void> {
  if (!globalThis.customElements) return Promise.resolve();
  // The plus in a class such as highlight-yaml+jinja is easily left unescaped.
  const escaped = selector.replace(/(?<=\w)\+(?=jinja)/gi, '\\+');
  // A selector that is not valid throws here, where its author will see it.
  document.querySelector(escaped);
  selections.set(escaped, options);
  observer ??= new MutationObserver(scanSoon);
  observer.observe(document, { childList: true, subtree: true, characterData: true });
  return scan();
}
