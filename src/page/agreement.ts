// Whether a stated result is the real one. It may be written as Ansible prints it, or as Python, JSON or YAML.
import type { Engine, Result, Success, TaskOutput } from '../engine/index.js';
import { PRINTED } from './classify/stated.js';
import { withoutStrings } from './tags.js';

type Run = Engine['run'];

const LITERAL = /^(?:[\s,:()[\]{}]|''|True|False|None|(?<![\d.]\s*)-?\d[\d.]*(?:e[-+]?\d+)?(?![\d.]))+$/;
const OUTCOME =
  /^\s*(ok|changed|skipping|fatal|failed|not run): \[.*?\](?:: FAILED!)?(?:(?: =>)? \(item=.*?\)(?= =>|\s*$))?(?: =>)?/m;
/** What `-v` and its like add, which says nothing of a result. */
const NOISE =
  /^\s*(?:task path: |Loading collection |redirecting |\[(?:DEPRECATION )?WARNING\]|PLAY \[).*|^\s*PLAY RECAP[^]*|^\s*TASK \[Gathering Facts\].*(?:\nok: .*)*/gm;

/** Nobody can see the spaces at the end of a line, nor blank lines around a text. */
export function visible(text: string): string {
  return text
    .replace(/[^\S\n]+$/gm, '')
    .replace(/^\n+/, '')
    .trimEnd();
}

/** A value as text in which the order of keys does not show. */
function canonical(value: unknown): string {
  if (typeof value !== 'object' || value === null || value instanceof Date)
    return `${typeof value} ${String(value)}`;
  const items = Object.entries(value).map(([key, item]) => JSON.stringify([key, canonical(item)]));
  return Array.isArray(value) ? `[${items.join()}]` : `{${items.sort().join()}}`;
}

function read(text: string, template: string, run: Run): Promise<Result> {
  return run({ mode: 'expression', template, vars: `stated: !unsafe ${JSON.stringify(text)}` });
}

/** All the values that a text may stand for. With `key`, it may also be a mapping that has the value under that key. */
async function readings(text: string, run: Run, key?: string): Promise<Success[]> {
  const yaml = 'stated | ansible.builtin.from_yaml';
  const templates = [
    ...(LITERAL.test(withoutStrings(text)) ? [text] : []),
    // YAML would take a line break for a space, and text after a # for a comment.
    ...(/^["'|>[{-]|^[^\n#]*$|^.*:(?:\s|$)/.test(text) ? [yaml] : []),
    ...(key ? [`(${yaml})[${JSON.stringify(key)}]`] : []),
  ];
  const found: Result[] = [];
  for (const template of templates) found.push(await read(text, template, run));
  return found.filter((result) => result.ok);
}

/** Plain values do not tell 1 from 1.0, and reprs differ in the order of keys. Together they decide. */
function isSameValue(a: Success, b: Success): boolean {
  const letters = ({ repr }: Success) => [...repr].sort().join('');
  return canonical(a.value) === canonical(b.value) && letters(a) === letters(b);
}

/** What some output says for each host and item: its status, and its details in JSON or in the YAML callback's form. */
async function outcomesIn(
  output: string,
  run: Run,
): Promise<{ status: string; details: Record<string, unknown> }[]> {
  const pieces = output
    .replace(NOISE, '')
    .replace(/^\s*(?:TASK|RUNNING HANDLER) \[.*/gm, '')
    .split(OUTCOME)
    .slice(1);
  const outcomes = [];
  for (let at = 0; at < pieces.length; at += 2) {
    const result = await read(
      pieces[at + 1].replace(/^ ?changed=\w+ *$/m, ''),
      'stated | ansible.builtin.from_yaml',
      run,
    );
    const details = Object(result.ok ? (result.value ?? {}) : { unread: pieces[at + 1] });
    delete details.changed;
    outcomes.push({ status: pieces[at], details });
  }
  return outcomes;
}

/** Output may leave out whole tasks, and the details that only `-v` prints. */
async function agreesAsPrinted(stated: string, tasks: readonly TaskOutput[], run: Run): Promise<boolean> {
  const wanted = await outcomesIn(stated, run);
  const real = await outcomesIn(tasks.map(({ text }) => text).join('\n'), run);
  let next = 0;
  for (const { status, details } of real) {
    const { status: wantedStatus, details: wantedDetails = {} } = wanted[next] ?? {};
    const isBare = Object.keys(wantedDetails).length === 0 && !('msg' in details);
    if (status === wantedStatus && (isBare || canonical(details) === canonical(wantedDetails))) next++;
  }
  return next > 0 && next === wanted.length;
}

/** Docs state what tasks give by their last message, as often as by all that they print. */
async function agreesWithTasks(stated: string, tasks: readonly TaskOutput[], run: Run): Promise<boolean> {
  if (stated.split('\n').some((line) => PRINTED.test(line))) return agreesAsPrinted(stated, tasks, run);
  const details = (await outcomesIn(tasks.at(-1)?.text ?? '', run)).at(-1)?.details;
  if (!details) return false;
  const shown = Object(details.ansible_facts ?? details);
  const values = [shown, 'msg' in shown ? shown.msg : Object.values(shown).at(-1)];
  const said = (await readings(stated, run)).map(({ value }) => value);
  const withoutChanged = said.map((value) =>
    Object(value).changed === false ? { msg: Object(value).msg } : value,
  );
  return [stated, ...withoutChanged].some((each) =>
    values.some((value) => canonical(each) === canonical(value)),
  );
}

/** What a stated result is about: one key's value, or some of the tasks. */
export interface Subject {
  key?: string;
  tasks?: readonly TaskOutput[];
}

export async function agrees(
  stated: string,
  result: Result,
  run: Run,
  { key, tasks = result.tasks }: Subject = {},
): Promise<boolean> {
  if (result.ok && (visible(stated) === visible(result.text) || stated === result.repr)) return true;
  if (!stated.trim()) return false;
  if (tasks) return agreesWithTasks(stated, tasks, run);
  return result.ok && (await readings(stated, run, key)).some((each) => isSameValue(each, result));
}
