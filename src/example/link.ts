import { fits } from './fits.js';
import { DIALECTS, FIELDS, FIELD_NAMES } from './spec.js';
import type { ExampleSpec } from './spec.js';

// docs/element.md describes this format. Links are kept for years: a change needs a new version beside it.
const NEWEST = 3;
/** Bytes of JSON. A short link can unpack to far more. */
const LARGEST = 1_000_000;
const MOST_FILES = 100;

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

/** In the oldest version that holds it all, so that older copies of the script can open it. */
export async function encode(spec: ExampleSpec): Promise<string> {
  const isNeeded = (name: keyof ExampleSpec) =>
    FIELDS[name].link === 1 || (spec[name] && !(name === 'dialect' && spec.dialect === DIALECTS[0]));
  const names = FIELD_NAMES.filter(isNeeded);
  const json = new TextEncoder().encode(
    JSON.stringify(Object.fromEntries(names.map((name) => [name, spec[name]]))),
  );
  if (json.length > LARGEST || Object.keys(spec.files).length > MOST_FILES)
    throw new LinkError('linkTooLong');
  const packed = await transform(json, new CompressionStream('deflate'));
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(''));
  const version = Math.max(...names.map((name) => FIELDS[name].link));
  return `${version}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** Only the fields of its version are taken, so that nothing else in a link can have any effect. */
function toSpec(data: Partial<ExampleSpec>, version: number): ExampleSpec {
  const given = { vars: '', mode: 'auto', files: {}, ...data };
  const fields = FIELD_NAMES.map(
    (name) => [name, FIELDS[name].link <= version ? (given[name] ?? undefined) : undefined] as const,
  );
  const spec = Object.fromEntries(fields) as unknown as ExampleSpec;
  const isValid =
    fields.every(([name, value]) => value === undefined || fits(FIELDS[name], value)) &&
    [spec.template, spec.vars, spec.mode].every((value) => value !== undefined) &&
    Object.keys(spec.files).length <= MOST_FILES;
  if (!isValid) throw new LinkError('linkDamaged');
  return spec;
}

/** Rejects only with a LinkError. A full stop or a bracket after the data is the sentence's, and is left out. */
export async function decode(data: string): Promise<ExampleSpec> {
  const [, version, base64] = /^([1-9]\d*)\.([\w=-]*)\W*$/.exec(data) ?? [];
  if (!version || Number(version) > NEWEST)
    throw new LinkError(parseInt(data) > NEWEST ? 'linkTooNew' : 'linkDamaged');
  try {
    const binary = atob(base64.replaceAll('-', '+').replaceAll('_', '/'));
    const packed = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const json = await transform(packed, new DecompressionStream('deflate'));
    return toSpec(JSON.parse(new TextDecoder().decode(json)), Number(version));
  } catch {
    throw new LinkError('linkDamaged');
  }
}
