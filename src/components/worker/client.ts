import type { Progress } from '../../engine/index.js';
import { connect } from './connect.js';
import type { Answer, Connection, Job, Reply } from './protocol.js';

/** Milliseconds in which the engine may still report a limit itself, which it does with a position. */
const GRACE = 100;
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** An answer, or why there is none. */
export type Outcome = Answer | 'overdue' | 'unreachable';

interface Pending {
  job: Job;
  settle(outcome: Outcome): void;
  onProgress?(progress: Progress): void;
}

const pending = new Map<number, Pending>();
let lastId = 0;
let connection: Promise<Connection> | undefined;
/** A worker may remember that an import failed, so the next job gets a new one. */
let hasFailedImport = false;
/** Jobs wait for code side by side, but only one at a time evaluates. */
let watched: { id: number; timer: ReturnType<typeof setTimeout> } | undefined;

function unwatch(): void {
  clearTimeout(watched?.timer);
  watched = undefined;
}

function settle(id: number, outcome: Outcome): void {
  pending.get(id)?.settle(outcome);
  pending.delete(id);
}

function watch(id: number, timeLeft: number): void {
  unwatch();
  const stop = () => {
    settle(id, 'overdue');
    restart();
  };
  // In two steps, so that an answer that came while this thread was busy is read first.
  const warn = () => (watched = { id, timer: setTimeout(stop, GRACE) });
  watched = { id, timer: setTimeout(warn, Math.min(timeLeft, LONGEST_TIMEOUT)) };
}

function onReply(reply: Reply): void {
  if (watched?.id === reply.id) unwatch();
  if ('answer' in reply) return settle(reply.id, reply.answer);
  const { id, progress } = reply;
  if (progress.state === 'evaluating') watch(id, progress.timeLeft);
  if (progress.state === 'load-failed') hasFailedImport = true;
  pending.get(id)?.onProgress?.(progress);
}

async function send(id: number, job: Job): Promise<void> {
  const used = (connection ??= connect(onReply));
  try {
    const line = await used;
    if (connection === used) line.send({ id, job });
  } catch {
    if (connection === used) connection = undefined;
    settle(id, 'unreachable');
  }
}

/** Ends the worker, and gives the jobs that it still had to a new one. */
function restart(): void {
  unwatch();
  connection?.then(
    (line) => line.close(),
    () => undefined,
  );
  connection = undefined;
  hasFailedImport = false;
  for (const [id, { job }] of pending) void send(id, job);
}

/** Evaluates in the one worker that all examples share. It never rejects. */
export function evaluate(job: Job, onProgress?: Pending['onProgress']): Promise<Outcome> {
  if (hasFailedImport) restart();
  return new Promise((resolve) => {
    pending.set(++lastId, { job, settle: resolve, onProgress });
    void send(lastId, job);
  });
}
