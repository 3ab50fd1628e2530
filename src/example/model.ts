import type { Progress, Result, Success } from '../engine/index.js';
import type { Answer, Job } from './job.js';
import type { Layers } from './layers.js';

/** What a model needs of the place where it runs. */
export interface ModelHost {
  /** What the example asks for, once `isReady` has resolved. */
  job(): Job;
  isReady(): Promise<unknown> | undefined;
  /** It never rejects. Once `signal` is aborted, its answer is not used. */
  evaluate(job: Job, signal: AbortSignal, onProgress: (progress: Progress) => void): Promise<Answer>;
  onChange(): void;
  /** Is told of each result that is not already stale. */
  onResult(result: Result): Promise<void> | void;
}

/** One example's edits, run and result. It has one job under way at most, and gives up one that is stale. */
export class ExampleModel {
  answer?: Answer;
  /** Stays on show while the example has an error. */
  lastGood?: Answer & { result: Success };
  /** A big download that the job waits for. */
  loading?: Progress & { state: 'loading' };

  private running?: Promise<void>;
  private underWay?: { job: string; stop: AbortController };
  private answered?: string;

  constructor(
    readonly layers: Layers,
    private readonly host: ModelHost,
  ) {}

  get result(): Result | undefined {
    return this.answer?.result;
  }

  /** Whether the answer is that of the example as it stands. */
  get isCurrent(): boolean {
    return this.wanted === this.answered;
  }

  /** Resolves when the result is that of the example as it stands. */
  refresh(): Promise<void> {
    if (this.underWay && this.underWay.job !== this.wanted) this.underWay.stop.abort();
    return (this.running ??= this.catchUp());
  }

  /** Makes the next refresh evaluate, though nothing has changed. */
  forget(): void {
    this.answered = undefined;
  }

  private get wanted(): string {
    return JSON.stringify(this.host.job());
  }

  private async catchUp(): Promise<void> {
    try {
      // Waiting first also makes one job of properties that are set together.
      for (await this.host.isReady(); !this.isCurrent; await this.host.isReady())
        await this.attempt(this.wanted);
    } finally {
      this.running = undefined;
    }
  }

  private async attempt(job: string): Promise<void> {
    const stop = new AbortController();
    this.underWay = { job, stop };
    const answer = await this.host.evaluate(JSON.parse(job), stop.signal, (progress) =>
      this.setLoading(progress.state === 'loading' && progress.what ? progress : undefined),
    );
    this.underWay = undefined;
    this.setLoading(undefined);
    if (stop.signal.aborted || job !== this.wanted) return;
    const { result } = (this.answer = answer);
    this.answered = job;
    if (result.ok && !answer.awaitsPython) this.lastGood = { ...answer, result };
    this.host.onChange();
    await this.host.onResult(result);
  }

  private setLoading(loading: ExampleModel['loading']): void {
    if (loading !== this.loading) this.host.onChange();
    this.loading = loading;
  }
}
