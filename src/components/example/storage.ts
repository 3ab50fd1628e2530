// A browser may refuse storage, or have no room in it. Then nothing is kept, and all else works.
const PREFIX = 'jinja-live:';

type Kind = 'localStorage' | 'sessionStorage';

/** With a key, the one that earlier releases had for it. */
export type StorageKey = string | [key: string, earlier: string];

export function recall(kind: Kind, key: StorageKey): string | undefined {
  try {
    const values = [key].flat().map((each) => globalThis[kind].getItem(PREFIX + each));
    const value = values.find((each) => each !== null) ?? undefined;
    // Under its earlier key, it might be found for another example too.
    if (values[0] === null && value !== undefined) remember(kind, key, value);
    return value;
  } catch {
    return undefined;
  }
}

export function remember(kind: Kind, key: StorageKey, value: string | undefined): void {
  try {
    const keys = [key].flat();
    for (const each of keys) globalThis[kind].removeItem(PREFIX + each);
    if (value !== undefined) globalThis[kind].setItem(PREFIX + keys[0], value);
  } catch {
    // See above.
  }
}

export function hasKeptEdits(): boolean {
  try {
    return Object.keys(sessionStorage).some((key) => key.startsWith(PREFIX + location.pathname));
  } catch {
    return false;
  }
}

/** The page that a router which works with the fragment is at. */
export function route(): string {
  return /^#[/!][^?#]*/.exec(location.hash)?.[0] ?? '';
}

/** Names something of one example of this page, by what its author wrote. `id`, or else `ordinal`, tells equal ones apart. */
export function keyFor(written: string, ordinal: number, suffix = '', id = ''): StorageKey {
  let hash = 0;
  for (let at = 0; at < written.length; at++) hash = (Math.imul(hash, 31) + written.charCodeAt(at)) | 0;
  const key = (page: string, which: string | number) =>
    [page, written.length, hash, which].join(' ') + suffix;
  return [key(location.pathname + route(), id ? `#${id}` : ordinal), key(location.pathname, ordinal)];
}
