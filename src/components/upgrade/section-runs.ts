import type { ResultError } from '../../engine/index.js';
import type { Verdict } from '../../example/job.js';
import type { Run } from '../../present/run.js';

type Ran = Pick<Run, 'section' | 'example' | 'answer'>;

const nameOf = ({ code, variable }: ResultError) => `${code} ${variable}`;

/** What a section remembers of its runs. */
export class SectionRuns {
  latest?: Ran;
  /** Stays on show while the reader's text has an error. */
  lastGood?: Ran;
  /** From the author's own text. An edit does not bring back a stated result that was right. */
  verdicts: Verdict[] = [];

  #authorsErrors = new Set<string>();

  add(ran: Ran, isAuthors: boolean): void {
    const { result, verdicts = [], awaitsPython } = ran.answer;
    this.latest = ran;
    if (awaitsPython) return;
    if (result.ok) this.lastGood = ran;
    if (!isAuthors) return;
    // What holds in one version of Ansible is not shown twice after a switch to the other.
    this.verdicts = verdicts.map((verdict, at) => (this.verdicts[at]?.holds ? this.verdicts[at] : verdict));
    this.#authorsErrors = new Set(this.errors.map(nameOf));
  }

  get errors(): ResultError[] {
    return this.latest?.answer.errors ?? [];
  }

  /** An error that the author's own text does not give. */
  get newError(): ResultError | undefined {
    return this.errors.find((error) => !this.#authorsErrors.has(nameOf(error)));
  }
}
