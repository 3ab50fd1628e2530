// A counter cannot interrupt a regular expression or a plugin, so the engine runs in a thread that can be ended.
import { Worker } from 'node:worker_threads';
import type { Result, ResultError, RunInput } from '../engine/index.js';
import type { Answer } from '../example/job.js';
import { CallError } from './call-error.js';
import { withFairTime } from './fair-time.js';
import type { Job, Reply } from './protocol.js';

/** Milliseconds in which the engine may still report a limit itself, which it does with a position. */
const GRACE = 500;
const LONGEST_TIMEOUT = 2 ** 31 - 1;
const OVERDUE = {
  kind: 'limit',
  code: 'limit-time',
  message: 'The time limit was passed, so the template was stopped.',
  hint: 'A regular expression such as (a+)+, or a loop in a plugin, can take for ever. --time raises the limit.',
} as const;

/** For an error whose hint names an option of the engine, the flag that sets it. */
const FLAGS: Partial<Record<ResultError['code'], string>> = { 'limit-time': '--time MS' };

let worker: Worker | undefined;
let lastJob: Promise<unknown> = Promise.resolve();

function start(): Worker {
  const started = new Worker(new URL('./cli-worker.js', import.meta.url), { stdout: true });
  // What a plugin prints is no part of the result.
  started.stdout.pipe(process.stderr, { end: false });
  // Between jobs, a plugin's stray error ends only the thread.
  started.on('error', () => undefined).on('exit', () => worker === started && (worker = undefined));
  return started;
}

function withFlag(answer: Answer): Answer {
  const { result } = answer;
  if (!result.ok && FLAGS[result.error.code])
    result.error.hint += ` On the command line, give ${FLAGS[result.error.code]}.`;
  return answer;
}

export function stopEvaluating(): void {
  void worker?.terminate();
  worker = undefined;
}

function ask(job: Job): Promise<Answer> {
  const thread = (worker ??= start());
  return new Promise((resolve, reject) => {
    let timer: NodeJS.Timeout | undefined;
    const finish = () => {
      clearTimeout(timer);
      thread.off('message', onReply).off('error', onError).off('exit', onExit);
    };
    const giveUp = (error: Pick<ResultError, 'kind' | 'code' | 'message' | 'hint'>) => {
      finish();
      stopEvaluating();
      resolve({ result: { ok: false, error: { ...error, source: 'template', line: 1, column: 1 } } });
    };
    const onError = (error: NodeJS.ErrnoException) =>
      giveUp({
        kind: error?.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'limit' : 'runtime',
        code: error?.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'limit-memory' : 'runtime-error',
        message: String(error),
      });
    const onExit = () =>
      giveUp({ kind: 'runtime', code: 'runtime-error', message: 'A plugin ended the evaluation.' });
    const onReply = (reply: Reply) => {
      clearTimeout(timer);
      if ('progress' in reply) {
        const { progress } = reply;
        if (progress.state !== 'evaluating') return;
        timer = setTimeout(giveUp, Math.min(progress.timeLeft + GRACE, LONGEST_TIMEOUT), OVERDUE);
        return;
      }
      finish();
      if ('answer' in reply) resolve(withFlag(reply.answer));
      else reject(new CallError(reply.refusal));
    };
    thread.on('message', onReply).on('error', onError).on('exit', onExit).postMessage(job);
  });
}

const isLate = ({ result }: Answer): boolean => !result.ok && result.error.code === 'limit-time';

/** Runs a job after those before it. It rejects only if a plugin does not load. */
export function answerTo(job: Job): Promise<Answer> {
  const answer = lastJob.then(() => withFairTime(job.setup, (setup) => ask({ ...job, setup }), isLate));
  lastJob = answer.catch(() => undefined);
  return answer;
}

/** A job's result, in its format if it has one. */
export async function evaluate(job: Job): Promise<Result> {
  const { result, formatted } = await answerTo({ ...job, formatsAnyType: true });
  return formatted ?? result;
}

/** Runs anything on an engine with no plugins. */
export function runPlain(input: RunInput): Promise<Result> {
  return evaluate({ setup: { plugins: [] }, input });
}
