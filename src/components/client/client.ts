import type { Progress } from '../../engine/index.js';
import type { Connection, Question, Questions, Reply, Request, Topic } from './protocol.js';

/** Milliseconds in which the engine may still report a limit itself, which it does with a position. */
const GRACE = 100;
/** Milliseconds after which an evaluation is in the way of others, and worth the cost of a new worker. */
const SLOW = 400;
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** Why there is no answer. A `refusal` comes with its message. */
export class NoAnswer extends Error {
  constructor(
    readonly reason: 'overdue' | 'unreachable' | 'refusal' | 'stale',
    message?: string,
  ) {
    super(message);
  }
}

interface Options {
  /** Says that the answer is no longer wanted. */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
  /** Set where a new worker would have to start Python again. */
  keepsWorker?: boolean;
}

interface Pending extends Options {
  request: Request;
  resolve(answer: unknown): void;
  reject(reason: NoAnswer): void;
}

type Timer = ReturnType<typeof setTimeout>;

/** Speaks to the one worker that all examples share, and ends it when an evaluation is overdue or in the way. */
export class Client {
  private readonly pending = new Map<number, Pending>();
  private lastId = 0;
  private connection?: Promise<Connection>;
  /**
   * A worker may remember that an import failed, so a question that fails so again goes to the second, which is started
   * anew after each failure. The first stays: with the connection down, it alone has what the other examples need.
   */
  private hasFailedImport = false;
  /** Questions wait for code side by side, but only one at a time evaluates. */
  private watched?: { id: number; deadline: Timer; poll: Timer };
  /** A second worker, for evaluations that have proved slow while others waited, or whose code did not load. */
  private second?: Client;

  constructor(
    private readonly connect: () => Promise<Connection>,
    first?: Promise<Connection | undefined>,
    private readonly isSecond = false,
  ) {
    this.connection = first?.then((line) => line ?? Promise.reject(new NoAnswer('unreachable')));
    this.connection?.catch(() => undefined);
  }

  /** Rejects only with a NoAnswer. */
  ask<T extends Topic>(
    topic: T,
    question: Question<T>,
    options: Options = {},
  ): Promise<ReturnType<Questions[T]>> {
    if (this.hasFailedImport && this.isSecond) this.restart();
    return new Promise<unknown>((resolve, reject) => {
      const request = { id: ++this.lastId, topic, question };
      this.pending.set(request.id, { ...options, request, resolve, reject });
      void this.send(request);
    }) as Promise<ReturnType<Questions[T]>>;
  }

  private take(id: number): Pending | undefined {
    const found = this.pending.get(id);
    this.pending.delete(id);
    return found;
  }

  private async send(request: Request): Promise<void> {
    const used = (this.connection ??= this.connect());
    try {
      const line = await used;
      line.onReply = (reply) => this.onReply(reply);
      if (this.connection === used) line.send(request);
    } catch {
      if (this.connection === used) this.connection = undefined;
      this.take(request.id)?.reject(new NoAnswer('unreachable'));
    }
  }

  private onReply(reply: Reply): void {
    const { id } = reply;
    if (this.watched?.id === id) this.unwatch();
    if ('answer' in reply) return this.take(id)?.resolve(reply.answer);
    if ('refusal' in reply || reply.progress.state === 'load-failed') {
      if (this.hasFailedImport && !this.isSecond) return this.moveToSecond(this.take(id));
      this.hasFailedImport = true;
    }
    if ('refusal' in reply) return this.take(id)?.reject(new NoAnswer('refusal', reply.refusal));
    if (reply.progress.state === 'evaluating') this.watch(id, reply.progress.timeLeft);
    this.pending.get(id)?.onProgress?.(reply.progress);
  }

  private watch(id: number, timeLeft: number): void {
    this.unwatch();
    const stop = () => {
      this.take(id)?.reject(new NoAnswer('overdue'));
      this.restart();
    };
    // In two steps, so that an answer that came while this thread was busy is read first.
    const warn = () => (this.watched!.deadline = setTimeout(stop, GRACE));
    const deadline = setTimeout(warn, Math.min(timeLeft, LONGEST_TIMEOUT));
    this.watched = { id, deadline, poll: setInterval(() => this.makeWay(id), SLOW) };
  }

  private unwatch(): void {
    clearTimeout(this.watched?.deadline);
    clearInterval(this.watched?.poll);
    this.watched = undefined;
  }

  /** Ends a slow evaluation that nobody wants now, and moves one that holds others up. */
  private makeWay(id: number): void {
    const slow = this.pending.get(id);
    const isStale = slow?.signal?.aborted;
    if (!slow || slow.keepsWorker || !(isStale || (this.pending.size > 1 && !this.isSecond))) return;
    this.take(id);
    this.restart();
    if (isStale) return slow.reject(new NoAnswer('stale'));
    this.moveToSecond(slow);
  }

  private moveToSecond(pending: Pending | undefined): void {
    if (!pending) return;
    const { request, resolve, reject } = pending;
    this.second ??= new Client(this.connect, undefined, true);
    this.second.ask(request.topic, request.question, pending).then(resolve, reject);
  }

  /** Ends the worker, and gives the questions that it still had to a new one. */
  private restart(): void {
    this.unwatch();
    this.connection?.then(
      (line) => line.close(),
      () => undefined,
    );
    this.connection = undefined;
    this.hasFailedImport = false;
    for (const { request } of this.pending.values()) void this.send(request);
  }
}
