// Reads a .tar.gz, such as `ansible-galaxy collection build` writes. An archive is input, so nothing in it is trusted.
import { Fault } from '../core/errors.js';
import { eachChunk } from './host.js';

/** Contents by relative path. */
export type Files = Map<string, Uint8Array>;

const MAX_MEGABYTES = 100;
const MAX_FILES = 20_000;
/** Each costs a pass over all the files. */
const MAX_FOLDER_LINKS = 100;

const BLOCK = 512;
/** Where each field of a tar header starts and ends. */
const FIELDS = {
  name: [0, 100],
  size: [124, 136],
  checksum: [148, 156],
  type: [156, 157],
  link: [157, 257],
  magic: [257, 263],
  prefix: [345, 500],
} as const;
const FILE_TYPES = ['', '0', '7'];
const [HARD_LINK, SYMBOLIC_LINK, FOLDER] = ['1', '2', '5'];
const [PAX_HEADER, PAX_GLOBAL_HEADER, GNU_LONG_NAME, GNU_LONG_LINK] = ['x', 'g', 'L', 'K'];

interface Member {
  path: string;
  type: string;
  link: string;
  data: Uint8Array;
}

function refuse(reason: string): never {
  throw new Fault('invalid-collection', reason);
}

export function checkSize(bytes: number, files = 0): void {
  if (bytes > MAX_MEGABYTES * 1e6) refuse(`it unpacks to more than ${MAX_MEGABYTES} MB, which is the limit`);
  if (files > MAX_FILES) refuse(`it has more than ${MAX_FILES} files, which is the limit`);
}

export async function readAll(stream: ReadableStream<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  await eachChunk(stream, (chunk) => {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  });
  return new Uint8Array(await new Blob(chunks as BlobPart[]).arrayBuffer());
}

async function gunzip(bytes: Uint8Array): Promise<Uint8Array> {
  // A server that sends `Content-Encoding: gzip` has had the browser do this already.
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return await readAll(new Blob([bytes as BlobPart]).stream().pipeThrough(new DecompressionStream('gzip')));
  } catch (error) {
    if (error instanceof Fault) throw error;
    refuse('it is damaged or cut short');
  }
}

const decoder = new TextDecoder();
const textOf = (bytes: Uint8Array): string => decoder.decode(bytes).split('\0', 1)[0];

function hasRightChecksum(header: Uint8Array): boolean {
  const [start, end] = FIELDS.checksum;
  const SPACE = 32;
  const sum = header.reduce((total, byte, at) => total + (at >= start && at < end ? SPACE : byte), 0);
  return sum === parseInt(textOf(header.subarray(start, end)), 8);
}

function* membersOf(tar: Uint8Array): Generator<Member> {
  /** A name that is too long for a header comes in a member of its own, just before. */
  let long: Partial<Member> = {};
  for (let at = 0; ;) {
    const header = tar.subarray(at, at + BLOCK);
    const field = (name: keyof typeof FIELDS): string => textOf(header.subarray(...FIELDS[name]));
    if (at > 0 && header.length === BLOCK && header.every((byte) => byte === 0)) return;
    const size = parseInt(field('size'), 8);
    if (header.length < BLOCK || !hasRightChecksum(header) || !(size >= 0))
      refuse(at === 0 ? 'it is not a .tar.gz archive' : 'it is damaged or cut short');
    checkSize(size);
    const data = tar.subarray(at + BLOCK, at + BLOCK + size);
    at += BLOCK + Math.ceil(size / BLOCK) * BLOCK;
    const type = field('type');
    if (type === GNU_LONG_NAME) long.path = textOf(data);
    else if (type === GNU_LONG_LINK) long.link = textOf(data);
    else if (type === PAX_HEADER) {
      for (const [, key, value] of textOf(data).matchAll(/^\d+ (path|linkpath)=(.*)$/gm))
        long[key === 'path' ? 'path' : 'link'] = value;
    } else if (type !== PAX_GLOBAL_HEADER) {
      const prefix = field('magic') === 'ustar' && field('prefix') ? `${field('prefix')}/` : '';
      yield { path: prefix + field('name'), link: field('link'), ...long, type, data };
      long = {};
    }
  }
}

/** The path from the top of the archive, without `.` and `..`. `what` names it if it leads outside. */
function inside(path: string, what: string, folder: string[] = []): string {
  const leaves = (): never => refuse(`${what} leads outside the collection's folder`);
  if (/^([/\\]|[a-z]:)|(^|[/\\])\.\.\\|\\\.\.(\/|$)/i.test(path)) leaves();
  if (path.length > 1024) refuse('a path in it is too long');
  const parts = [...folder];
  for (const part of path.split('/')) {
    if (part === '..') void (parts.pop() ?? leaves());
    else if (part && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

function foldersOf(files: Files): Set<string> {
  const folders = new Set<string>();
  for (const path of files.keys()) {
    for (const { index } of path.matchAll(/\//g)) folders.add(path.slice(0, index));
  }
  return folders;
}

/** The files of an archive. A link becomes a copy of what it points to. A refusal is a Fault. */
export async function unpack(archive: Uint8Array): Promise<Files> {
  const files: Files = new Map();
  const links = new Map<string, string>();
  let size = 0;
  const add = (path: string, data: Uint8Array): void => {
    checkSize((size += data.length), files.set(path, data).size);
  };
  for (const { type, link, data, ...member } of membersOf(await gunzip(archive))) {
    const path = inside(member.path, `the path ${member.path}`);
    if (type === SYMBOLIC_LINK || type === HARD_LINK) {
      const folder = type === HARD_LINK ? [] : path.split('/').slice(0, -1);
      checkSize(0, links.set(path, inside(link, `the link ${path}`, folder)).size);
    } else if (FILE_TYPES.includes(type) && path) add(path, data);
    else if (type !== FOLDER) refuse(`${member.path} is not a file, a folder or a link`);
  }
  const folders = foldersOf(files);
  let folderLinks = 0;
  for (const [path, first] of links) {
    const target = links.get(first) ?? first;
    const data = files.get(target);
    if (data) add(path, data);
    else if (folders.has(target)) {
      if (++folderLinks > MAX_FOLDER_LINKS) refuse(`it has more than ${MAX_FOLDER_LINKS} links to folders`);
      for (const [name, each] of [...files])
        if (name.startsWith(`${target}/`)) add(path + name.slice(target.length), each);
    }
  }
  for (const folder of foldersOf(files))
    if (files.has(folder)) refuse(`${folder} is both a file and a folder`);
  return files;
}
