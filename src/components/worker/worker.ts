// The build puts the engine's core in this module's chunk, so that a worker starts with one request.
import { createEngine } from '../../engine/index.js';
import type { Dialect, Engine, Plugin, Progress } from '../../engine/index.js';
import type { Answer, Job, Setup } from '../../example/job.js';
import type { Question, Questions, Reply, Request, Topic } from './protocol.js';

type Report = (progress: Progress) => void;

const engines = new Map<string, Promise<Engine>>();

const importUrl = (url: string) => import(/* @vite-ignore */ /* webpackIgnore: true */ url);

async function loadPlugin(url: string): Promise<Plugin> {
  try {
    const module = await importUrl(url);
    if (!module.default) throw new Error('it has no default export');
    return module.default;
  } catch (cause) {
    throw new Error(`The plugin ${url} did not load: ${(cause as Error).message}`, { cause });
  }
}

async function engineFor(setup: Setup): Promise<Engine> {
  const key = JSON.stringify(setup);
  const create = async () =>
    createEngine({ ...setup, plugins: await Promise.all(setup.plugins.map(loadPlugin)) });
  if (!engines.has(key)) engines.set(key, create());
  try {
    return await engines.get(key)!;
  } catch (error) {
    engines.delete(key);
    throw error;
  }
}

/** Runs anything on an engine with no plugins. */
const runner =
  (onProgress: Report): Engine['run'] =>
  async (input) =>
    (await engineFor({ plugins: [] })).run({ ...input, onProgress });

const loadPage = () => import('./page.js');

async function evaluate(
  { setup, input, format = 'python', claims, other }: Job,
  onProgress: Report,
): Promise<Answer> {
  const engine = await engineFor(setup);
  const result = await engine.run({ ...input, onProgress });
  const answer: Answer = { result };
  if (result.ok && format !== 'python' && ['list', 'dict'].includes(result.type)) {
    const written = await engine.format(result, format, { onProgress });
    if (written.ok) answer.formatted = written.text.replace(/\n$/, '');
  }
  if (claims?.length) answer.agreed = await (await loadPage()).judge(claims, result, runner(onProgress));
  // What is missing, or is too much, is so in any dialect.
  const mayDiffer =
    !result.ok &&
    /^(?:syntax|runtime)$/.test(result.error.kind) &&
    !/^(?:file-not-found|load-failed)$/.test(result.error.code);
  const elsewhere = { ...input, steps: false, dialect: other?.dialect, onProgress };
  if (other && (other.isAlways || mayDiffer)) answer.other = await engine.run(elsewhere);
  if (other?.isAlways && answer.other) {
    const { differenceBetween } = await import('../../example/compare.js');
    const dialects: [Dialect, Dialect] = [input.dialect ?? 'ansible-2.21', other.dialect];
    const run: Engine['run'] = (each) => engine.run({ ...each, onProgress });
    answer.difference = await differenceBetween(input, [result, answer.other], dialects, run);
  }
  return answer;
}

const ANSWERS: {
  [T in Topic]: (question: Question<T>, onProgress: Report) => Promise<ReturnType<Questions[T]>>;
} = {
  evaluate,
  explain: async ({ setup, input, variable }, onProgress) =>
    (await engineFor(setup)).explain({ ...input, onProgress }, variable),
  describe: async ({ setup, input }) => (await engineFor(setup)).describePlugins({ files: input.files }),
  readPage: async (page, onProgress) => (await loadPage()).read(page, runner(onProgress)),
  finish: async (page, onProgress) => (await loadPage()).finishSome(page, runner(onProgress)),
};

/** Answers one request. The page calls this itself where it may not have a worker. */
export async function serve<T extends Topic>(
  { id, topic, question }: Request<T>,
  reply: (reply: Reply) => void,
): Promise<void> {
  try {
    reply({ id, answer: await ANSWERS[topic](question, (progress) => reply({ id, progress })) });
  } catch (error) {
    reply({ id, refusal: (error as Error).message });
  }
}

// Node, a page and somebody else's worker load this chunk too.
if ('WorkerGlobalScope' in globalThis && self.name === 'jinja-live') {
  const isFirstCopy = !self.onmessage;
  self.onmessage = ({ data }: MessageEvent<Request>) => serve(data, (reply) => self.postMessage(reply));
  // WebKit evaluates a worker's entry again when it is first imported, and packs get that copy. So it is made now,
  // and takes over the messages. In other browsers this import finds the module that is running.
  const isEntry = import.meta.url === location.href;
  if (isFirstCopy)
    Promise.resolve(isEntry && importUrl(location.href)).then(
      () => self.postMessage('ready'),
      () => self.postMessage('failed'),
    );
}
