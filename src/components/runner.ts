import type { ReactiveController } from 'lit';
import type { Failure, ResultError, Success } from '../engine/index.js';
import type { JinjaLive } from './jinja-live.js';
import { evaluate } from './worker/client.js';
import type { Outcome } from './worker/client.js';
import type { Answer, Job } from './worker/protocol.js';

/** Milliseconds before each further try at code that did not load. After the last, it is up to the reader. */
const RETRY_DELAYS = [2000, 5000, 15000];

interface Work {
  /** What the example asks for now. */
  job(): Job;
  /** Loads what showing a result needs. It may reject. */
  prepare(): Promise<unknown>;
}

function failure(error: Pick<ResultError, 'kind' | 'code' | 'message' | 'hint'>): Failure {
  return { ok: false, error: { ...error, source: 'template', line: 1, column: 1 } };
}

/** Keeps one example's result up to date. It has one job under way at most, and drops one that is stale. */
export class Runner implements ReactiveController {
  answer?: Answer;
  /** Stays on show while the example has an error. */
  lastGood?: Answer & { result: Success };
  /** False for an error that no place in the text is to blame for. */
  isLocated = false;
  /** The name of a big download that the job waits for. */
  loading?: string;
  hasLoadFailed = false;

  private running?: Promise<void>;
  private answered?: string;
  private retries = 0;
  private retryTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly host: JinjaLive,
    private readonly work: Work,
  ) {
    host.addController(this);
  }

  hostDisconnected(): void {
    clearTimeout(this.retryTimer);
  }

  /** Whether the answer is that of the example as it stands. */
  get isCurrent(): boolean {
    return this.wanted === this.answered;
  }

  /** Resolves when the result is that of the example as it stands. */
  refresh(): Promise<void> {
    return (this.running ??= this.catchUp());
  }

  readonly retry = (): void => {
    this.answered = undefined;
    void this.refresh();
  };

  private get wanted(): string {
    return JSON.stringify(this.work.job());
  }

  private async catchUp(): Promise<void> {
    // Properties that are set together make one job.
    await undefined;
    try {
      while (!this.isCurrent) await this.attempt(this.wanted);
    } finally {
      this.running = undefined;
    }
  }

  private async attempt(wanted: string): Promise<void> {
    clearTimeout(this.retryTimer);
    let hasLoadFailed = false;
    const [outcome] = await Promise.all([
      evaluate(JSON.parse(wanted), (progress) => {
        hasLoadFailed ||= progress.state === 'load-failed';
        this.setLoading(progress.state === 'loading' ? progress.what : undefined);
      }),
      this.work.prepare().catch(() => (hasLoadFailed = true)),
    ]);
    this.setLoading(undefined);
    if (wanted !== this.wanted) return;
    this.answered = wanted;
    this.hasLoadFailed = hasLoadFailed || outcome === 'unreachable';
    this.isLocated = outcome !== 'overdue' && !this.hasLoadFailed;
    if (!this.hasLoadFailed) this.retries = 0;
    else if (this.host.isConnected && this.retries < RETRY_DELAYS.length) {
      this.retryTimer = setTimeout(this.retry, RETRY_DELAYS[this.retries++]);
    }
    await this.publish(this.answerFor(outcome));
  }

  private answerFor(outcome: Outcome): Answer {
    const { say } = this.host;
    if (outcome === 'unreachable')
      return { result: failure({ kind: 'runtime', code: 'load-failed', message: say('loadFailed') }) };
    if (outcome !== 'overdue') return outcome;
    return {
      result: failure({
        kind: 'limit',
        code: 'limit-time',
        message: say('overdue'),
        hint: say('overdueHint'),
      }),
    };
  }

  private setLoading(what: string | undefined): void {
    if (what !== this.loading) this.host.requestUpdate();
    this.loading = what;
  }

  private async publish(answer: Answer): Promise<void> {
    const { result } = (this.answer = answer);
    if (result.ok) this.lastGood = { ...answer, result };
    this.host.requestUpdate();
    // A listener finds the result on show. An element that was never in a page would never finish updating.
    if (this.host.isConnected) await this.host.updateComplete;
    this.host.dispatchEvent(
      new CustomEvent('jinja-result', { detail: result, bubbles: true, composed: true }),
    );
  }
}
