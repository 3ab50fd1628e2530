/** Runs modules in System's format, each from its URL in `urls` when it is first imported. `first` is the entry. */
export function linkParts(urls, first) {
  const parts = new Map();
  const importUrl = (url) => import(/* @vite-ignore */ /* webpackIgnore: true */ url);

  async function start(name) {
    const [needed, declare] = (await importUrl(urls[name].href)).default;
    const part = { exports: {}, importers: [] };
    const setExport = (key, value) => {
      Object.assign(part.exports, typeof key === 'object' ? key : { [key]: value });
      for (const update of part.importers) update(part.exports);
      return value;
    };
    const { setters, execute } = declare(setExport, {
      import: async (other) => (other in urls ? (await load(other)).exports : importUrl(other)),
      meta: { url: urls[name].href },
    });
    for (const [at, other] of (await Promise.all(needed.map(load))).entries()) {
      if (!setters[at]) continue;
      setters[at](other.exports);
      other.importers.push(setters[at]);
    }
    await execute();
    return part;
  }

  function load(name) {
    if (!parts.has(name)) {
      parts.set(name, start(name));
      parts.get(name).catch(() => parts.delete(name));
    }
    return parts.get(name);
  }

  return load(first);
}
