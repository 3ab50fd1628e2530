import { fileURLToPath } from 'node:url';
import { parentPort } from 'node:worker_threads';
import { createEngine } from '../engine/index.js';
import type { Engine, Plugin, Progress, Result } from '../engine/index.js';
import type { Setup } from '../example/job.js';
import { ProjectReader } from './project-reader.js';
import type { Job, Reply } from './protocol.js';

/** Milliseconds for a plugin's module to load. */
const LOADING_TIME = 10_000;

const engines = new Map<string, Engine>();
const reply = (message: Reply) => parentPort!.postMessage(message);
const onProgress = (progress: Progress) => reply({ progress });

async function loadPlugin(url: string): Promise<Plugin> {
  onProgress({ state: 'evaluating', timeLeft: LOADING_TIME });
  try {
    const module = await import(url);
    if (!module.default) throw new Error('it has no default export');
    return module.default;
  } catch (cause) {
    throw new Error(`The plugin ${fileURLToPath(url)} did not load: ${(cause as Error).message}`, { cause });
  }
}

async function engineFor(setup: Setup): Promise<Engine> {
  const key = JSON.stringify(setup);
  const engine =
    engines.get(key) ?? createEngine({ ...setup, plugins: await Promise.all(setup.plugins.map(loadPlugin)) });
  engines.set(key, engine);
  return engine;
}

async function evaluate({ setup, input, format, project }: Job): Promise<Result> {
  const engine = await engineFor(setup);
  const result = await engine.run({ ...input, moreFiles: project && new ProjectReader(project), onProgress });
  return result.ok && format ? engine.format(result, format, { onProgress }) : result;
}

parentPort!.on('message', (job: Job) =>
  evaluate(job).then(
    (result) => reply({ result }),
    (error: Error) => reply({ refusal: error.message }),
  ),
);
