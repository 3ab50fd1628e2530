/** The URL of one of our files, from its path as `chunk:` gives it. */
export function beside(path: string): string {
  return new URL(/* @vite-ignore */ /* webpackIgnore: true */ path, import.meta.url).href;
}

/** Loads a module once. A browser may remember that an import failed, so a further try can use another URL. */
export function chunk<T>(path: string, load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  let failures = 0;
  const loadAgain = () =>
    import(/* @vite-ignore */ /* webpackIgnore: true */ beside(`${path}?try=${failures}`));
  return () =>
    (loading ??= (failures ? load().catch(loadAgain) : load()).catch((error: unknown) => {
      loading = undefined;
      failures++;
      throw error;
    }));
}
