import workerPath from 'chunk:./worker.js';
import { beside } from './chunks.js';
import type { Connection } from './protocol.js';

/** Of the worker, and of the Trusted Types policy. */
const NAME = 'jinja-live';

interface Policy {
  createScriptURL(url: string): string;
}

declare const trustedTypes: { createPolicy(name: string, rules: Policy): Policy } | undefined;

let policy: Policy | undefined;
/** Set once the page has proved to allow no worker. */
let onThisThread: (() => Connection) | undefined;
let createBundled: (() => Worker) | undefined;

/** Only for `dist/for-bundlers.js`: a bundler moves our worker, and alone knows where to. */
export function setBundledWorker(create: () => Worker): void {
  createBundled = create;
}

/** The policy is private to this module, and sees only the URLs of our own worker. */
function trusted(url: string): string {
  const rules: Policy = { createScriptURL: (same) => same };
  try {
    policy ??= typeof trustedTypes === 'undefined' ? rules : trustedTypes.createPolicy(NAME, rules);
  } catch {
    // A page may restrict the names of policies without requiring their use.
    policy = rules;
  }
  return policy.createScriptURL(url);
}

function connectTo(create: () => Worker): Promise<Connection> {
  return new Promise((resolve, reject) => {
    const worker = create();
    const close = () => {
      worker.onmessage = null;
      worker.terminate();
    };
    const fail = () => {
      close();
      reject(new Error('The worker did not start.'));
    };
    worker.onerror = fail;
    worker.onmessage = ({ data }) => {
      if (data !== 'ready') return fail();
      worker.onerror = null;
      const line: Connection = { send: (request) => worker.postMessage(request), close };
      worker.onmessage = (event) => line.onReply?.(event.data);
      resolve(line);
    };
  });
}

function startWorker(url: string): Promise<Connection> {
  return connectTo(() => new Worker(trusted(url), { type: 'module', name: NAME }));
}

/** A worker's script must be of the page's origin. A blob is, and may import from any other. */
function startThroughBlob(url: string): Promise<Connection> {
  const source = `import(${JSON.stringify(url)}).catch(() => postMessage('failed'))`;
  const blob = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  return startWorker(blob).finally(() => URL.revokeObjectURL(blob));
}

/** A line to the engine: in a worker if the page allows one, or else on this thread. Rejects if it does not load. */
export async function connect(): Promise<Connection> {
  const url = beside(workerPath);
  const startBundled = createBundled && (() => connectTo(createBundled!));
  const start = url.startsWith(`${location.origin}/`) ? startWorker : startThroughBlob;
  const attempt = (how: typeof start) => (onThisThread ? undefined : how(url).catch(() => undefined));
  const first = await attempt(startBundled ?? start);
  if (first) return first;
  // A refusal looks like a lost connection. Only if the engine loads here, and still not there, was it one.
  // This import is never given another URL: packs would then get a second copy of the engine.
  const { doWithoutWorker } = await import('./without-worker.js');
  const second = await attempt(startBundled ?? startThroughBlob);
  return second ?? (onThisThread ??= doWithoutWorker(Boolean(createBundled)))();
}
