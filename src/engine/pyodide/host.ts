// What differs between a page and Node when files are fetched.
// eslint-disable-next-line no-restricted-imports -- only its types, as the module is imported when Node needs it
import type * as FileSystem from 'node:fs/promises';

export const isNode = !('location' in globalThis);

/** Imports a module that bundlers must leave alone. */
export function importAtRunTime<Module>(specifier: string): Promise<Module> {
  return import(/* @vite-ignore */ /* webpackIgnore: true */ specifier);
}

/** Node's file system. A page never asks for it. */
export function nodeFileSystem(): Promise<typeof FileSystem> {
  return importAtRunTime('node:fs/promises');
}

/** An absolute URL in a page. In Node, a path for what is on the disk. */
export function locate(url: string): string {
  if (!isNode) return new URL(url, location.href).href;
  return url.startsWith('file:') ? decodeURIComponent(new URL(url).pathname).replace(/^\/(?=\w:)/, '') : url;
}

/** Browsers run these files only with the right Content-Type. */
const STRICT_TYPES: [extension: string, allowed: RegExp, usual: string][] = [
  ['.wasm', /^application\/wasm$/i, 'application/wasm'],
  ['.mjs', /(?:java|ecma)script/i, 'text/javascript'],
];

export class WrongType extends Error {}

export async function download(url: string): Promise<ReadableStream<Uint8Array>> {
  const { ok, status, body, headers } = await fetch(url);
  if (!ok || !body) throw new Error(`${url} gave status ${status}`);
  const type = headers.get('content-type') ?? 'none';
  const [, allowed, usual] = STRICT_TYPES.find(([extension]) => url.endsWith(extension)) ?? [];
  if (allowed?.test(type) === false)
    throw new WrongType(`${url} is served with the type ${type}, and must have the type ${usual}`);
  return body;
}

/** Fails if there is no file at this path or URL. */
export async function checkPresence(url: string): Promise<void> {
  if (isNode && !/^https?:/.test(url)) {
    if (!(await (await nodeFileSystem()).stat(url).catch(() => false)))
      throw new Error(`${url} is not there`);
    return;
  }
  const { ok, status } = await fetch(url, { method: 'HEAD' });
  if (!ok) throw new Error(`${url} gave status ${status}`);
}

/** Safari's streams cannot be used with `for await`. If `use` throws, the rest is not read. */
export async function eachChunk(
  stream: ReadableStream<Uint8Array>,
  use: (chunk: Uint8Array) => void,
): Promise<void> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) use(next.value);
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
