// What a page holds of a section that needs Python, so that the reader need not download that to see its results.
import type { Verdict } from '../example/job.js';
import type { Section } from '../page/types.js';
import type { Results } from './types.js';

export interface Saved {
  results: Results;
  verdicts: Verdict[];
}

/** The first form of it, which had a text for each part. */
interface FirstSaved {
  texts: (string | null)[];
  agreed: boolean[];
}

export function savedFrom(json: string, { parts }: Section): Saved {
  const saved = JSON.parse(json) as Saved | FirstSaved;
  if ('results' in saved) return saved;
  return {
    results: {
      parts: parts.map(({ text }, at) => ({ code: text, remarks: [], whole: saved.texts[at] ?? undefined })),
      coversStated: true,
    },
    verdicts: saved.agreed.map((holds) => ({ holds })),
  };
}
