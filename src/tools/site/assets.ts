// The files that a live site needs beside its pages, and the script's attributes that name them.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, posix, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Bounds } from '../bounds.js';
import { CallError, withFile } from '../call-error.js';
import { decode } from '../encodings.js';
import { filesAt } from '../folders.js';
import type { Flags } from '../options.js';
import { readBytes as read, replaceFile } from '../text-file.js';
import { archiveOf } from './archive.js';

const DIST = dirname(fileURLToPath(import.meta.url));
const FOR_BROWSERS = ['jinja-live.js', 'engine.js', 'catalogue.js', 'saved.css', 'LICENSES.txt'];
const PYODIDE_LOCK = 'pyodide-lock.json';
/** Its interpreter, and the packages of the full distribution. */
const OF_PYODIDE = /^pyodide(?:\.asm)?\.(?:mjs|wasm)$|^pyodide-lock\.json$|\.(?:whl|zip)$/;
/** A site is public, so of a checkout it gets only what names the collection and what its plugins are. */
const OF_COLLECTION = [
  'MANIFEST.json',
  'galaxy.yml',
  'meta/runtime.yml',
  'plugins',
  'COPYING',
  'LICENSE',
  'LICENSES',
];

/** A browser reads what it fetches as UTF-8. */
function asUtf8(path: string): Buffer {
  const file = decode(read(path));
  return typeof file === 'string' ? read(path) : Buffer.from(file.text);
}

function collectionArchive(path: string): Buffer {
  if (!withFile(path, () => statSync(path)).isDirectory()) return read(path);
  const bounds = new Bounds([path]);
  const isPublished = (file: string) => !/__pycache__/.test(file) && !basename(file).startsWith('.');
  const refuse = (error: unknown) => {
    throw error;
  };
  const files = OF_COLLECTION.map((name) => join(path, name))
    .filter((each) => existsSync(each))
    .flatMap((each) => filesAt(each, isPublished, bounds, refuse))
    .map((file): [string, Buffer] => [relative(path, file).replaceAll(sep, '/'), read(file)]);
  if (!files.some(([name]) => /^(?:MANIFEST\.json|galaxy\.yml)$/.test(name)))
    throw new CallError(`${path}: there is no galaxy.yml or MANIFEST.json in it.`);
  return archiveOf(files);
}

export class Assets {
  /** For the script, without their `data-`. `./` stands for the script's own folder. */
  readonly attributes: Record<string, string | undefined>;
  /** Changes with anything that may change a result. */
  readonly digest: string;
  /** Where they go in the site. */
  readonly folder: string;
  private readonly files = new Map<string, Buffer>();
  private readonly pyodide?: string;

  constructor(flags: Flags) {
    const { dialect, now, fixtures, python, pyodide, plugin = [], wheel = [], collection = [] } = flags;
    this.folder = posix.normalize((flags.assets ?? 'jinja-live').replaceAll(sep, '/')).replace(/\/$/, '');
    if (/^(?:\.\.(?:\/|$)|\/|$)/.test(this.folder))
      throw new CallError(
        `--assets takes a folder within the site, such as _static/jinja-live, not '${flags.assets}'.`,
      );
    this.pyodide = pyodide;
    const chunks = readdirSync(join(DIST, 'chunks'))
      .filter((name) => name.endsWith('.js'))
      .map((name) => `chunks/${name}`);
    for (const name of [...FOR_BROWSERS, ...chunks]) this.files.set(name, read(join(DIST, name)));
    const urls = (paths: string[], name: (path: string, at: number) => string, content = read) =>
      paths.map((path, at) => this.add(name(path, at + 1), content(path))).join(' ') || undefined;
    this.attributes = {
      upgrade: 'pre',
      dialect: dialect?.[0],
      now,
      fixtures: urls(fixtures ? [fixtures] : [], () => 'fixtures.yml', asUtf8),
      plugins: urls(plugin, (_, at) => `plugin-${at}.js`),
      python: pyodide ? './pyodide/' : python || wheel.length > 0 ? '' : undefined,
      'python-wheels': urls(wheel, (path) => basename(resolve(path))),
      'python-collections': urls(collection, (_, at) => `collection-${at}.tar.gz`, collectionArchive),
    };
    const hash = createHash('sha256').update(
      JSON.stringify([this.attributes, this.folder, flags['page-plugins'], flags.time]),
    );
    if (pyodide) hash.update(read(join(pyodide, PYODIDE_LOCK)));
    for (const [name, bytes] of this.files) hash.update(name).update(bytes);
    this.digest = hash.digest('hex');
  }

  /** Leaves a file alone if it is there already. */
  copyTo(site: string): void {
    const bounds = new Bounds([site]);
    const copy = (name: string, bytes: Buffer) => {
      const path = join(site, this.folder, name);
      if (bounds.has(path)) withFile(dirname(path), (folder) => mkdirSync(folder, { recursive: true }));
      if (!existsSync(path) || !read(path).equals(bytes)) replaceFile(path, bytes, bounds);
    };
    for (const [name, bytes] of this.files) copy(name, bytes);
    for (const name of this.pyodide ? readdirSync(this.pyodide) : [])
      if (OF_PYODIDE.test(name)) copy(`pyodide/${name}`, read(join(this.pyodide!, name)));
  }

  private add(name: string, bytes: Buffer): string {
    this.files.set(name, bytes);
    return `./${encodeURIComponent(name)}`;
  }
}
