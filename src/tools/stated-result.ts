// A result may be stated as Ansible prints it, or as Python, JSON or YAML. The engine reads all three.
import { isDeepStrictEqual } from 'node:util';
import type { Result, RunInput, Success } from '../engine/index.js';
import { withoutStrings } from '../page/tags.js';
import { evaluate } from './evaluate.js';
import type { StatedResult } from './pages/results.js';
import type { Job } from './protocol.js';

const STATED_ERROR = /^error(?::\s*([^]*))?$/i;
const LITERAL = /^(?:[\s,:()[\]{}]|''|True|False|None|(?<![\d.]\s*)-?\d[\d.]*(?:e[-+]?\d+)?(?![\d.]))+$/;

/** Nobody can see the spaces at the end of a line, and a slot loses its indent and its blank first lines. */
function visible(text: string): string {
  return text
    .split(/\r?\n/)
    .map((line) => line.trimEnd())
    .join('\n')
    .replace(/^\n+/, '')
    .trimEnd();
}

/** Plain values do not tell 1 from 1.0, and reprs differ in the order of keys. Together they decide. */
function isSameValue(a: Success, b: Success): boolean {
  const letters = ({ repr }: Success) => [...repr].sort().join('');
  return a.type === b.type && isDeepStrictEqual(a.value, b.value) && letters(a) === letters(b);
}

async function readAs(stated: string, template: string): Promise<Result> {
  const input: RunInput = { mode: 'expression', template, env: { STATED: stated } };
  return evaluate({ setup: { plugins: [] }, input });
}

const FROM_JSON = "lookup('env', 'STATED') | from_json";
const FROM_YAML = "lookup('env', 'STATED') | from_yaml";

/** What the last `debug` of some tasks has printed, as JSON. */
function lastMessage(printed: string): string | undefined {
  return [...printed.matchAll(/^ok: .* => \{\n {4}"(?:[^"\\]|\\.)*": ([^]*?)\n\}$/gm)].at(-1)?.[1];
}

/** Docs state what tasks give by their last message, as often as by all that they print. */
export async function messageOf(result: Result): Promise<Result | undefined> {
  const json = result.ok && result.mode === 'tasks' && lastMessage(result.text);
  return json ? readAs(json, FROM_JSON) : undefined;
}

export async function agrees(stated: string, result: Result): Promise<boolean> {
  if (!result.ok) {
    const error = STATED_ERROR.exec(stated);
    const words = (text = '') => text.replace(/\s+/g, ' ');
    return error !== null && words(result.error.message).includes(words(error[1]));
  }
  if (visible(stated) === visible(result.text) || stated === result.repr) return true;
  if (!stated) return false;
  // YAML would take a line break for a space, and text after a # for a comment.
  const isProse = result.type === 'str' && !/^["'|>]/.test(stated) && /\n|^#/.test(stated);
  const readings = [
    FROM_JSON,
    ...(isProse ? [] : [FROM_YAML]),
    ...(LITERAL.test(withoutStrings(stated)) ? [stated] : []),
  ];
  for (const template of readings) {
    const read = await readAs(stated, template);
    if (read.ok && isSameValue(read, result)) return true;
  }
  const message = await messageOf(result);
  return message !== undefined && agrees(stated, message);
}

/** Ways to state a result, the nearest to the way of the old one first. */
export async function spellings(
  { text: old, form }: StatedResult,
  result: Success,
  job: Job,
): Promise<string[]> {
  const message = form === 'comment' && !/^(?:TASK|PLAY) /.test(old) && (await messageOf(result));
  if (message && message.ok) return [message.repr];
  const written = async (format: Job['format']) => {
    const formatted = await evaluate({ ...job, format });
    return formatted.ok ? [formatted.text.trimEnd()] : [];
  };
  const text = visible(result.text);
  if (result.type === 'str') {
    const isQuoted = /^(["'])[^]*\1$/.test(old) || (form === 'comment' && !old && !text.includes('\n'));
    if (isQuoted) return [old.startsWith('"') ? JSON.stringify(result.text) : result.repr];
    return [text, result.repr].filter(Boolean);
  }
  const isCollection = result.type === 'list' || result.type === 'dict';
  const isJson = /"|\b(?:true|false|null)\b/.test(old) && !old.includes("'");
  if (isCollection && /^(?:- |[\w-]+:\s)/.test(old)) return [...(await written('yaml')), text];
  if (isCollection && old.includes('\n')) return [...(await written('json')), text];
  if (!isJson) return [text];
  const oneLine = (json: string) => json.replace(/,\n */g, ', ').replace(/\n */g, '');
  return [...(await written('json')).map(oneLine), text];
}
