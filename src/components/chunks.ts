import assistPath from 'chunk:./assist/index.js';
import cataloguePath from 'chunk:../engine/catalogue.js';
import upgradePath from 'chunk:./upgrade/index.js';
import viewPath from 'chunk:./view/index.js';

/** The URL of one of our files. */
export function beside(path: string): string {
  return new URL(path, import.meta.url).href;
}

/** Loads a module once. A browser may remember that an import failed, so each further try has its own URL. */
function chunk<T>(path: string, load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  let failures = 0;
  const loadAgain = () =>
    import(/* @vite-ignore */ /* webpackIgnore: true */ beside(`${path}?try=${failures}`));
  return () =>
    (loading ??= (failures ? loadAgain() : load()).catch((error: unknown) => {
      loading = undefined;
      failures++;
      throw error;
    }));
}

export const loadView = chunk(viewPath, () => import('./view/index.js'));
export const loadAssist = chunk(assistPath, () => import('./assist/index.js'));
export const loadCatalogue = chunk(cataloguePath, () => import('../engine/catalogue.js'));
export const loadUpgrade = chunk(upgradePath, () => import('./upgrade/index.js'));
