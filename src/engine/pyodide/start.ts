/* eslint-disable no-restricted-imports -- only their types, as the modules are imported when Node needs them */
import type * as NodeModule from 'node:module';
import type * as NodeUrl from 'node:url';
/* eslint-enable no-restricted-imports */
import type { PyodideAPI, loadPyodide } from 'pyodide';
import { Fault } from '../core/errors.js';
import type { PythonOptions } from '../types.js';
import { download, eachChunk, importAtRunTime, isNode, locate, reasonOf } from './host.js';
import { largeFiles, sources, version } from './sources.generated.js';

const CDN = `https://cdn.jsdelivr.net/npm/pyodide@${version}/`;
const OWN_FOLDER = '/jinja-live';
const SMALLEST_MODULE = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0);
const PROGRESS_STEPS = 50;

export type Serve = (request: string) => string;

/** A Python that has started. */
export interface Python {
  serve: Serve;
  writeFiles(folder: string, files: Iterable<[string, Uint8Array | string]>): void;
}

/** What Python needs of the engine. */
export interface Host {
  serve: Serve;
  isOverdue(): boolean;
  /** Hears how much of Pyodide has arrived, from 0 to 1. */
  onDownload(fraction: number): void;
}

function notLoaded(what: string, error: unknown, hint: string): Fault {
  return new Fault('load-failed', `${what} did not load: ${reasonOf(error)}`, hint);
}

/**
 * Brings Pyodide's large files into the browser's cache. Pyodide itself reports no progress, and waits for ever
 * if one of them is missing or WebAssembly is forbidden.
 */
async function prefetch(folder: string, onDownload: Host['onDownload']): Promise<void> {
  await WebAssembly.compile(SMALLEST_MODULE);
  const total = Object.values(largeFiles).reduce((sum, size) => sum + size);
  let [received, reported] = [0, 0];
  const count = ({ length }: Uint8Array): void => {
    const fraction = Math.min(
      1,
      Math.floor((PROGRESS_STEPS * (received += length)) / total) / PROGRESS_STEPS,
    );
    if (fraction > reported) onDownload((reported = fraction));
  };
  await Promise.all(
    Object.keys(largeFiles).map(async (name) => eachChunk(await download(folder + name), count)),
  );
}

/** Not `import.meta.resolve`, which webpack follows, and fails on where this optional package is missing. */
async function installedPyodide(): Promise<string> {
  const { createRequire } = await importAtRunTime<typeof NodeModule>('node:module');
  const { pathToFileURL } = await importAtRunTime<typeof NodeUrl>('node:url');
  return pathToFileURL(createRequire(import.meta.url).resolve('pyodide')).href;
}

async function startPyodide(url: string | undefined, onDownload: Host['onDownload']): Promise<PyodideAPI> {
  try {
    const given = url ?? (isNode ? await installedPyodide() : CDN);
    const folder = given.replace(/\/?(pyodide\.m?js)?$/, '/');
    const indexURL = locate(folder);
    if (!isNode) await prefetch(indexURL, onDownload);
    const script = `${isNode ? folder : indexURL}pyodide.mjs`;
    const module = await importAtRunTime<{ loadPyodide: typeof loadPyodide }>(script);
    onDownload(1);
    const ignore = (): void => undefined;
    return await module.loadPyodide({ indexURL, stdin: () => null, stdout: ignore, stderr: ignore });
  } catch (error) {
    const hint = isNode
      ? `Install it beside jinja-live: npm install pyodide@${version}`
      : "Check its URL, and that the page's Content-Security-Policy allows that and 'wasm-unsafe-eval'.";
    throw notLoaded('Pyodide', error, hint);
  }
}

async function install(pyodide: PyodideAPI, wheel: string): Promise<void> {
  const errors: string[] = [];
  try {
    if (!wheel.endsWith('.whl')) throw new Error('its name does not end in .whl');
    const options = { messageCallback: () => undefined, errorCallback: (line: string) => errors.push(line) };
    await pyodide.loadPackage(locate(wheel), options);
    if (errors.length > 0) throw new Error(errors.at(-1));
  } catch (error) {
    throw notLoaded(`The wheel ${wheel}`, error, 'python.wheels holds the URLs of pure-Python wheels.');
  }
}

/** Starts Python with our modules and the wheels in it. */
export async function start({ url, wheels = [] }: PythonOptions, host: Host): Promise<Python> {
  const pyodide = await startPyodide(url, host.onDownload);
  await Promise.all(wheels.map((wheel) => install(pyodide, wheel)));
  const writeFiles: Python['writeFiles'] = (folder, files) => {
    for (const [name, content] of files) {
      const path = `${folder}/${name}`;
      pyodide.FS.mkdirTree(path.slice(0, path.lastIndexOf('/')));
      pyodide.FS.writeFile(path, content);
    }
  };
  writeFiles(OWN_FOLDER, Object.entries(sources));
  pyodide.registerJsModule('_jinja_live_engine', { serve: host.serve });
  pyodide.pyimport('sys').path.append(OWN_FOLDER);
  const { serve } = pyodide.pyimport('jinja_live.main');
  // Python polls this for a signal from another thread. With a getter, the clock can be that thread.
  const SIGINT = 2;
  const signal = Object.defineProperty({}, 0, {
    get: () => (host.isOverdue() ? SIGINT : 0),
    set: () => undefined,
  });
  pyodide.setInterruptBuffer(signal as Int32Array);
  return { serve, writeFiles };
}
