/* eslint-disable no-restricted-imports -- only their types, as the modules are imported when Node needs them */
import type * as NodeModule from 'node:module';
import type * as NodeUrl from 'node:url';
/* eslint-enable no-restricted-imports */
import type { PyodideAPI, loadPyodide } from 'pyodide';
import { Fault } from '../core/errors.js';
import type { PythonOptions } from '../types.js';
import { WrongType, download, eachChunk, importAtRunTime, isNode, locate, reasonOf } from './host.js';
import { Packages, loadPackage } from './packages.js';
import { largeFiles, sources, version } from './sources.generated.js';

const CDN = `https://cdn.jsdelivr.net/npm/pyodide@${version}/`;
/** The package on npm has the interpreter alone. */
const FULL_DISTRIBUTION = `https://cdn.jsdelivr.net/pyodide/v${version}/full/`;
const SCRIPTS = ['pyodide.mjs', 'pyodide.asm.mjs'];
const OWN_FOLDER = '/jinja-live';
const SMALLEST_MODULE = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0);
const PROGRESS_STEPS = 50;
/** Milliseconds that Python has to say where it was interrupted, before it is interrupted again. */
const TIME_TO_TELL = 100;

export type Serve = (request: string) => string;

/** A Python that has started. */
export interface Python {
  serve: Serve;
  packages: Packages;
  writeFiles(folder: string, files: Iterable<[string, Uint8Array | string]>): void;
}

/** What Python needs of the engine. */
export interface Host {
  serve: Serve;
  isOverdue(): boolean;
  /** Hears where a plugin was when it had to stop. */
  onStop(path: string | undefined, line: number): void;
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

/** A failed import does not say why, so the scripts are fetched again to see. */
async function importFailure(folder: string, error: unknown): Promise<unknown> {
  try {
    for (const name of SCRIPTS) await (await download(folder + name)).cancel();
    return error;
  } catch (cause) {
    return cause;
  }
}

async function startPyodide(
  url: string | undefined,
  onDownload: Host['onDownload'],
): Promise<[PyodideAPI, Packages]> {
  try {
    const given = url ?? (isNode ? await installedPyodide() : CDN);
    const folder = given.replace(/\/?(pyodide\.m?js)?$/, '/');
    const indexURL = locate(folder);
    const packageBaseUrl = folder === CDN ? FULL_DISTRIBUTION : indexURL;
    if (!isNode) await prefetch(indexURL, onDownload);
    const ignore = (): void => undefined;
    const options = { indexURL, packageBaseUrl, stdin: () => null, stdout: ignore, stderr: ignore };
    const pyodide = await importAtRunTime<{ loadPyodide: typeof loadPyodide }>(
      `${isNode ? folder : indexURL}pyodide.mjs`,
    )
      .then((module) => (onDownload(1), module.loadPyodide(options)))
      .catch(async (error: unknown) => Promise.reject(isNode ? error : await importFailure(indexURL, error)));
    return [pyodide, new Packages(pyodide, packageBaseUrl)];
  } catch (error) {
    if (error instanceof WrongType)
      throw notLoaded('Pyodide', error, "Add that type to the server's settings.");
    const hint = isNode
      ? `Install it beside jinja-live: npm install pyodide@${version}`
      : "Check its URL, and that the page's Content-Security-Policy allows that and 'wasm-unsafe-eval'.";
    throw notLoaded('Pyodide', error, hint);
  }
}

async function install(pyodide: PyodideAPI, wheel: string): Promise<void> {
  try {
    if (!wheel.endsWith('.whl')) throw new Error('its name does not end in .whl');
    await loadPackage(pyodide, locate(wheel));
  } catch (error) {
    throw notLoaded(`The wheel ${wheel}`, error, 'python.wheels holds the URLs of pure-Python wheels.');
  }
}

/** Starts Python with our modules and the wheels in it. */
export async function start(
  { url, wheels = [] }: PythonOptions,
  host: Host,
  takesCompiled: boolean,
): Promise<Python> {
  const [pyodide, packages] = await startPyodide(url, host.onDownload);
  await Promise.all(wheels.map((wheel) => install(pyodide, wheel)));
  const writeFiles: Python['writeFiles'] = (folder, files) => {
    for (const [name, content] of files) {
      const path = `${folder}/${name}`;
      pyodide.FS.mkdirTree(path.slice(0, path.lastIndexOf('/')));
      pyodide.FS.writeFile(path, content);
    }
  };
  writeFiles(OWN_FOLDER, Object.entries(sources));
  let quietUntil = 0;
  const onStop: Host['onStop'] = (path, line) => {
    quietUntil = 0;
    host.onStop(path, line);
  };
  pyodide.registerJsModule('_jinja_live_engine', {
    serve: host.serve,
    on_stop: onStop,
    takes_compiled: takesCompiled,
  });
  pyodide.pyimport('sys').path.append(OWN_FOLDER);
  const { serve } = pyodide.pyimport('jinja_live.main');
  // Python polls this for a signal from another thread. With a getter, the clock can be that thread.
  const SIGINT = 2;
  const get = (): number => {
    if (!host.isOverdue() || Date.now() < quietUntil) return 0;
    quietUntil = Date.now() + TIME_TO_TELL;
    return SIGINT;
  };
  pyodide.setInterruptBuffer(Object.defineProperty({}, 0, { get, set: () => undefined }) as Int32Array);
  return { serve, packages, writeFiles };
}
