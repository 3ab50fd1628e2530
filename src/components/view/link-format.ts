import type { State } from '../example.js';

// docs/element.md describes this format. Links are kept for years: a change needs a new version beside it.
const VERSION = '1';
/** Bytes of JSON. A short link can unpack to far more. */
const LARGEST = 1_000_000;
const MOST_FILES = 100;
const MODES = ['auto', 'template', 'value', 'expression', 'condition', 'tasks'];

export class LinkError extends Error {
  constructor(readonly reason: 'linkDamaged' | 'linkTooNew' | 'linkTooLong') {
    super(`The share link cannot be made or read: ${reason}`);
  }
}

async function transform(
  bytes: Uint8Array<ArrayBuffer>,
  through: GenericTransformStream,
): Promise<Uint8Array<ArrayBuffer>> {
  let size = 0;
  const limit = new TransformStream<Uint8Array>({
    transform(piece, stream) {
      if ((size += piece.length) > LARGEST) throw new LinkError('linkTooLong');
      stream.enqueue(piece);
    },
  });
  const stream = new Blob([bytes]).stream().pipeThrough(through).pipeThrough(limit);
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

export async function encode(state: State): Promise<string> {
  const json = new TextEncoder().encode(JSON.stringify(state));
  if (json.length > LARGEST || Object.keys(state.files).length > MOST_FILES)
    throw new LinkError('linkTooLong');
  const packed = await transform(json, new CompressionStream('deflate'));
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(''));
  return `${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

const isText = (value: unknown) => typeof value === 'string';

function isTextByName(value: unknown): boolean {
  return value instanceof Object && !Array.isArray(value) && Object.values(value).every(isText);
}

/** Only the fields of a State are taken, so that nothing else in a link can have any effect. */
function toState({ template, vars = '', mode = 'auto', files = {}, env, now, vaultPassword }: State): State {
  const isValid =
    [template, vars, now ?? '', vaultPassword ?? ''].every(isText) &&
    [files, env ?? {}].every(isTextByName) &&
    Object.keys(files).length <= MOST_FILES &&
    MODES.includes(mode);
  if (!isValid) throw new LinkError('linkDamaged');
  return { template, vars, mode, files, env, now, vaultPassword };
}

/** Rejects only with a LinkError. */
export async function decode(data: string): Promise<State> {
  const [, version, base64] = /^(\d+)\.(.*)/.exec(data) ?? [];
  if (version !== VERSION)
    throw new LinkError(Number(version) > Number(VERSION) ? 'linkTooNew' : 'linkDamaged');
  try {
    const binary = atob(base64.replaceAll('-', '+').replaceAll('_', '/'));
    const packed = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const json = await transform(packed, new DecompressionStream('deflate'));
    return toState(JSON.parse(new TextDecoder().decode(json)));
  } catch {
    throw new LinkError('linkDamaged');
  }
}
