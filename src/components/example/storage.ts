// A browser may refuse storage, or have no room in it. Then nothing is kept, and all else works.
const PREFIX = 'jinja-live:';

type Kind = 'localStorage' | 'sessionStorage';

export function recall(kind: Kind, key: string): string | undefined {
  try {
    return globalThis[kind].getItem(PREFIX + key) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(kind: Kind, key: string, value: string | undefined): void {
  try {
    if (value === undefined) globalThis[kind].removeItem(PREFIX + key);
    else globalThis[kind].setItem(PREFIX + key, value);
  } catch {
    // See above.
  }
}

/** Names one example of this page by what its author wrote. `ordinal` tells equal ones apart. */
export function keyFor(written: string, ordinal: number): string {
  let hash = 0;
  for (let at = 0; at < written.length; at++) hash = (Math.imul(hash, 31) + written.charCodeAt(at)) | 0;
  return [location.pathname, written.length, hash, ordinal].join(' ');
}
