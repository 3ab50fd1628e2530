// Fetches what `python.collections` names. This needs no Python.
import { Fault } from '../../core/errors.js';
import { NotLoaded } from '../../core/on-demand.js';
import type { Controller } from '../../runtime/context.js';
import type { PythonOptions } from '../../types.js';
import { checkSize, readAll, unpack } from '../archive.js';
import type { Files } from '../archive.js';
import { download, isNode, locate, nodeFileSystem, reasonOf } from '../host.js';
import { Collection, collectionsAmong } from './collection.js';
import { readFolder } from './folder.js';

const HINT =
  "Give what 'ansible-galaxy collection build' writes or, in Node, the folder that has galaxy.yml.";
const decoder = new TextDecoder();

/** By the options of an engine, so that a new engine reads its collections anew. */
const loaded = new WeakMap<PythonOptions, Collection[]>();
const loading = new WeakMap<PythonOptions, Promise<unknown>>();
const ofController = new WeakMap<Controller['files'], Collection[]>();

let count = 0;

async function readFiles(place: string): Promise<Files> {
  if (!isNode || /^(https?|data|blob):/.test(place)) return unpack(await readAll(await download(place)));
  const { readFile, stat } = await nodeFileSystem();
  const entry = await stat(place);
  if (entry.isDirectory()) return readFolder(place);
  checkSize(entry.size);
  return unpack(await readFile(place));
}

/** From the manifest of a built collection, the galaxy.yml of a checkout, or where Ansible would find the folder. */
function nameOf(files: Files, place: string): string {
  const [manifest, galaxy] = ['MANIFEST.json', 'galaxy.yml'].map((name) => decoder.decode(files.get(name)));
  const inGalaxy = (key: string): string | undefined =>
    new RegExp(`^["']?${key}["']? *: *["']?([\\w-]+)`, 'm').exec(galaxy)?.[1];
  const info = manifest && !galaxy ? JSON.parse(manifest)?.collection_info : undefined;
  const fromPath = /ansible_collections[\\/](\w+)[\\/](\w+)[\\/]?$/.exec(place);
  const parts = [
    info?.namespace ?? inGalaxy('namespace') ?? fromPath?.[1],
    info?.name ?? inGalaxy('name') ?? fromPath?.[2],
  ];
  if (parts.every((part) => typeof part === 'string' && /^\w+$/.test(part))) return parts.join('.');
  throw new Fault('invalid-collection', 'no MANIFEST.json or galaxy.yml in it gives a namespace and a name');
}

async function read(source: string): Promise<Collection> {
  try {
    const place = locate(source);
    const files = await readFiles(place);
    const name = nameOf(files, place);
    const folder = `/collections/${++count}/ansible_collections/${name.replace('.', '/')}`;
    return new Collection(name, folder, files);
  } catch (error) {
    const isRefused = error instanceof Fault || error instanceof SyntaxError;
    const reason = error instanceof SyntaxError ? 'its MANIFEST.json is not JSON' : reasonOf(error);
    throw new Fault(
      isRefused ? 'invalid-collection' : 'load-failed',
      `The collection ${source} ${isRefused ? 'was refused' : 'did not load'}: ${reason}.`,
      HINT,
    );
  }
}

function supplied(python: PythonOptions | undefined): Collection[] {
  const sources = python?.collections ?? [];
  if (!python || sources.length === 0) return [];
  const collections = loaded.get(python);
  if (collections) return collections;
  const load = async () => loaded.set(python, await Promise.all(sources.map(read)));
  throw new NotLoaded(async () => {
    if (!loading.has(python))
      loading.set(
        python,
        load().finally(() => loading.delete(python)),
      );
    await loading.get(python);
  });
}

/** An evaluation's collections by name. Those among its files win. Throws NotLoaded until the others are here. */
export function collectionsOf({ files, python }: Controller): Map<string, Collection> {
  const own = ofController.get(files) ?? collectionsAmong(files);
  ofController.set(files, own);
  return new Map([...supplied(python), ...own].map((collection) => [collection.name, collection]));
}
