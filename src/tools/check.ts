import { normalize } from 'node:path';
import { diffArrays } from 'diff';
import type { ResultError } from '../engine/index.js';
import { CallError } from './call-error.js';
import { filesAt } from './folders.js';
import { judge } from './judge.js';
import type { Verdict } from './judge.js';
import { settingsOf } from './options.js';
import type { Flags } from './options.js';
import { PageFile } from './page-file.js';
import { isPage } from './pages/index.js';
import { spellings } from './stated-result.js';
import { readTextFile } from './text-file.js';

type Outcome = Verdict['is'] | 'updated';

const SUMMARY: Record<Outcome, string> = {
  right: 'right',
  wrong: 'wrong',
  updated: 'updated',
  unstated: 'with no stated result',
  unchecked: 'not checked',
};

function diff(stated: string, actual: string): string[] {
  return diffArrays(stated.split('\n'), actual.split('\n')).flatMap(({ added, removed, value }) =>
    value.map((line) => `${added ? '+' : removed ? '-' : ' '} ${line}`),
  );
}

function explain({ kind, message, hint, source, line }: ResultError): string[] {
  return [
    `${kind} error: ${message}`,
    ...(hint ? [hint] : []),
    `In line ${line} of the example's ${source}.`,
  ];
}

/** Prints a verdict, after setting the stated result right if that is asked for. */
async function settle(page: PageFile, index: number, verdict: Verdict, updates: boolean): Promise<Outcome> {
  const { offset, input, stated } = page.examples[index];
  const say = (first: string, ...others: string[]) =>
    console.log([`${page.path}:${page.lineAt(offset)}: ${first}`, ...others].join('\n  '));
  if (/^\s*# =>/m.test(`${input.template}\n${input.vars}`)) {
    say('note: a # => is checked only after a whole expression, variable or list of tasks.');
  }
  if (verdict.is === 'unchecked') say(`not checked: ${verdict.reason}`);
  if (verdict.is !== 'wrong') return verdict.is;
  const { result, job } = verdict;
  if (!result.ok) {
    say(...(explain(result.error) as [string]));
    return 'wrong';
  }
  const where = `${page.path}:${page.lineAt(stated!.start)}`;
  const choices = await spellings(stated!, result, job);
  for (const spelling of updates ? choices : []) {
    if (!(await page.restate(index, spelling, result))) continue;
    say(`updated the result at ${where}`, ...diff(stated!.text, spelling));
    return 'updated';
  }
  say(
    `the result stated at ${where} is wrong${updates ? ', and the right one cannot be written there' : ''}`,
    ...diff(stated!.text, choices[0]),
  );
  return 'wrong';
}

/** Runs the examples in some pages. Gives whether none is wrong. */
export async function check(paths: string[], flags: Flags): Promise<boolean> {
  if (paths.length === 0) throw new CallError('check needs a file or a folder.');
  const settings = await settingsOf(flags);
  const files = new Set(paths.flatMap((path) => filesAt(path, isPage)).map(normalize));
  const other = [...files].find((path) => !isPage(path));
  if (other) throw new CallError(`${other}: check reads .md, .mdx, .rst and .html files.`);
  const outcomes: Outcome[] = [];
  for (const path of files) {
    const page = new PageFile(path, await readTextFile(path));
    await page.read();
    for (const index of page.examples.keys()) {
      const verdict = await judge(page.examples[index], path, settings, Boolean(flags['page-plugins']));
      outcomes.push(await settle(page, index, verdict, Boolean(flags.update)));
    }
    page.save();
  }
  const counts = Object.entries(SUMMARY)
    .map(([outcome, words]) => [outcomes.filter((each) => each === outcome).length, words])
    .filter(([count]) => count);
  const some = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;
  const details = counts.map((count) => count.join(' ')).join(', ');
  console.log(
    `${some(outcomes.length, 'example')} in ${some(files.size, 'file')}${details && `: ${details}`}.`,
  );
  return !outcomes.includes('wrong');
}
