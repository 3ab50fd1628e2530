import type { PluginInfo, Progress } from '../../engine/index.js';
import type { Answer, Job } from '../../example/job.js';
import type { Block, PageExample, PageReading, Samples, Section, Site } from '../../page/types.js';

/** What can be asked of the engine's thread, and what each answer is. */
export interface Questions {
  evaluate: (job: Job) => Answer;
  describe: (job: Job) => readonly PluginInfo[];
  readPage: (page: {
    blocks: Block[];
    site: Site;
    fixtures?: string;
  }) => PageReading & { site: Site; fault?: string };
  /** `sections` are as the author wrote them, which is what samples are made for. `edited` has the reader's text. */
  finish: (page: { sections: Section[]; edited?: Section[]; wanted: number[]; site: Site }) => {
    samples: (Samples | undefined)[];
    examples: PageExample[];
  };
}

export type Topic = keyof Questions;
export type Question<T extends Topic> = Parameters<Questions[T]>[0];

export interface Request<T extends Topic = Topic> {
  id: number;
  topic: T;
  question: Question<T>;
}

/** `refusal` is the message of a failure that is no result, such as a plugin that does not load. */
export type Reply = { id: number } & ({ progress: Progress } | { answer: unknown } | { refusal: string });

/** The page's end of a line to the engine. */
export interface Connection {
  send(request: Request): void;
  close(): void;
  onReply?(reply: Reply): void;
}
