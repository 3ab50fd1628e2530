// What a section asks of the engine, in the page and in `jinja-live site` alike.
import type { Format, Job } from '../example/job.js';
import type { PageExample, Section } from '../page/types.js';

export type Wishes = Pick<Job, 'format' | 'claims'> & { options: Pick<Job['input'], 'values' | 'keepGoing'> };

/** A result is written as its stated one is. */
function formatOf({ stated, parts }: Section): Format | undefined {
  const { text = '', form } = stated ?? parts.findLast((part) => part.stated)?.stated ?? {};
  if (/^(?:-\s|[\w'"-]+:(?:\s|$))/.test(text)) return 'yaml';
  return form === 'block' && /^[[{]\s*\n\s*["[{\d]/.test(text) ? 'json' : undefined;
}

export function wishesOf(section: Section, { claims }: PageExample): Wishes {
  const isYaml = section.kind === 'tasks' || section.kind === 'value';
  return {
    format: formatOf(section),
    claims,
    options: { values: isYaml, keepGoing: true },
  };
}
