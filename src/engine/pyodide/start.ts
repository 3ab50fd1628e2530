import type { PyodideAPI, loadPyodide } from 'pyodide';
import { Fault } from '../core/errors.js';
import type { PythonOptions } from '../types.js';
import { sources, version } from './sources.generated.js';

const CDN = `https://cdn.jsdelivr.net/npm/pyodide@${version}/`;
/** Last on Python's path, so that a wheel of the real thing comes before a stand-in. */
const LIBRARY = '/jinja-live';
const SMALLEST_MODULE = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0);

const METHOD_NOT_ALLOWED = 405;

const isNode = !('location' in globalThis);

export type Serve = (request: string) => string;

/** Pyodide takes a path where it reads from a disk. */
function locate(url: string): string {
  if (!isNode) return new URL(url, location.href).href;
  return url.startsWith('file:') ? decodeURIComponent(new URL(url).pathname).replace(/^\/(?=\w:)/, '') : url;
}

function notLoaded(what: string, error: unknown, hint: string): Fault {
  return new Fault(
    'load-failed',
    `${what} did not load: ${error instanceof Error ? error.message : error}`,
    hint,
  );
}

/** Pyodide would wait for ever on either of these failures. */
async function checkWebAssembly(folder: string): Promise<void> {
  await WebAssembly.compile(SMALLEST_MODULE);
  for (const name of ['pyodide.asm.wasm', 'python_stdlib.zip']) {
    const { status } = await fetch(folder + name, { method: 'HEAD' });
    if (status >= 400 && status !== METHOD_NOT_ALLOWED)
      throw new Error(`${folder}${name} gave status ${status}`);
  }
}

async function startPyodide(url: string | undefined): Promise<PyodideAPI> {
  try {
    const given = url ?? (isNode ? import.meta.resolve('pyodide') : CDN);
    const folder = given.replace(/\/?(pyodide\.m?js)?$/, '/');
    const indexURL = locate(folder);
    if (!isNode) await checkWebAssembly(indexURL);
    const script = `${isNode ? folder : indexURL}pyodide.mjs`;
    const module: { loadPyodide: typeof loadPyodide } = await import(
      /* @vite-ignore */ /* webpackIgnore: true */ script
    );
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

/** Starts Python with our modules and the wheels in it. It asks `serve` of the engine, and gives its own. */
export async function start(
  { url, wheels = [] }: PythonOptions,
  serve: Serve,
  isOverdue: () => boolean,
): Promise<Serve> {
  const pyodide = await startPyodide(url);
  await Promise.all(wheels.map((wheel) => install(pyodide, wheel)));
  for (const [name, text] of Object.entries(sources)) {
    const path = `${LIBRARY}/${name}`;
    pyodide.FS.mkdirTree(path.slice(0, path.lastIndexOf('/')));
    pyodide.FS.writeFile(path, text);
  }
  pyodide.registerJsModule('_jinja_live_engine', { serve });
  pyodide.pyimport('sys').path.append(LIBRARY);
  const main = pyodide.pyimport('jinja_live.main');
  // Python polls this for a signal from another thread. With a getter, the clock can be that thread.
  const SIGINT = 2;
  const signal = Object.defineProperty({}, 0, {
    get: () => (isOverdue() ? SIGINT : 0),
    set: () => undefined,
  });
  pyodide.setInterruptBuffer(signal as Int32Array);
  return main.serve;
}
