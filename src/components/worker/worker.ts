// The build puts the engine's core in this module's chunk, so that a worker starts with one request.
import { createEngine } from '../../engine/index.js';
import type { Engine, Plugin, Progress, Result } from '../../engine/index.js';
import type { Answer, Job, Reply, Request } from './protocol.js';

type Report = (progress: Progress) => void;

const engines = new Map<string, Promise<Engine>>();

async function loadPlugin(url: string): Promise<Plugin> {
  try {
    const module = await import(/* @vite-ignore */ /* webpackIgnore: true */ url);
    if (!module.default) throw new Error('it has no default export');
    return module.default;
  } catch (cause) {
    throw new Error(`The plugin ${url} did not load: ${(cause as Error).message}`, { cause });
  }
}

async function engineFor(setup: Job['setup'], report: Report): Promise<Engine> {
  const key = JSON.stringify(setup);
  const create = async () =>
    createEngine({ ...setup, plugins: await Promise.all(setup.plugins.map(loadPlugin)) });
  if (!engines.has(key)) engines.set(key, create());
  try {
    return await engines.get(key)!;
  } catch (error) {
    engines.delete(key);
    report({ state: 'load-failed' });
    throw error;
  }
}

async function evaluate({ setup, input, format = 'python' }: Job, report: Report): Promise<Answer> {
  const engine = await engineFor(setup, report);
  const result = await engine.run({ ...input, onProgress: report });
  if (!result.ok || format === 'python' || !['list', 'dict'].includes(result.type))
    return { result, plugins: engine.plugins };
  const written = await engine.format(result, format, { onProgress: report });
  return { result, formatted: written.ok ? written.text.replace(/\n$/, '') : undefined };
}

/** Answers one request. The page calls this itself where it may not have a worker. */
export async function serve({ id, job }: Request, reply: (reply: Reply) => void): Promise<void> {
  try {
    reply({ id, answer: await evaluate(job, (progress) => reply({ id, progress })) });
  } catch (error) {
    const { message } = error as Error;
    const result: Result = {
      ok: false,
      error: { kind: 'runtime', code: 'load-failed', message, source: 'template', line: 1, column: 1 },
    };
    reply({ id, answer: { result } });
  }
}

// Node, a page and somebody else's worker load this chunk too.
if ('WorkerGlobalScope' in globalThis && self.name === 'jinja-live') {
  self.onmessage = ({ data }: MessageEvent<Request>) => serve(data, (reply) => self.postMessage(reply));
  self.postMessage('ready');
}
