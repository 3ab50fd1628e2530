import { fileURLToPath } from 'node:url';
import { parentPort } from 'node:worker_threads';
import type { Progress } from '../engine/index.js';
import { Answerer } from '../example/answer.js';
import { judge } from '../page/verdicts.js';
import { ProjectReader } from './project-reader.js';
import type { Job, Reply } from './protocol.js';

/** Milliseconds for a plugin's module to load. */
const LOADING_TIME = 10_000;

const reply = (message: Reply) => parentPort!.postMessage(message);
const onProgress = (progress: Progress) => reply({ progress });

const answerer = new Answerer({
  importModule(url) {
    onProgress({ state: 'evaluating', timeLeft: LOADING_TIME });
    return import(url);
  },
  nameOf: fileURLToPath,
  judge,
});

parentPort!.on('message', ({ project, ...job }: Job) => {
  const input = { ...job.input, moreFiles: project && new ProjectReader(project) };
  answerer.answer({ ...job, input }, onProgress).then(
    (answer) => reply({ answer }),
    (error: Error) => reply({ refusal: error.message }),
  );
});
