// The build puts the engine's core in this module's chunk, so that a worker starts with one request.
import { Answerer } from '../../example/answer.js';
import type { Report } from '../../example/answer.js';
import type { Question, Questions, Reply, Request, Topic } from './protocol.js';

const importUrl = (url: string) => import(/* @vite-ignore */ /* webpackIgnore: true */ url);
const loadPage = () => import('./page.js');

const answerer = new Answerer({
  importModule: importUrl,
  nameOf: (url) => url,
  judge: async (...given) => (await loadPage()).judge(...given),
});

const ANSWERS: {
  [T in Topic]: (question: Question<T>, onProgress: Report) => Promise<ReturnType<Questions[T]>>;
} = {
  evaluate: (job, onProgress) => answerer.answer(job, onProgress),
  describe: async ({ setup, input }) =>
    (await answerer.engineFor(setup)).describePlugins({ files: input.files }),
  readPage: async (page, onProgress) => (await loadPage()).read(page, answerer.runner(onProgress)),
  finish: async (page, onProgress) => (await loadPage()).finishSome(page, answerer.runner(onProgress)),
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
