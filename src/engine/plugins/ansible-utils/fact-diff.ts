import { differingSpans } from '../../python/stdlib/difflib.js';
import { dumps } from '../../python/stdlib/json/dumps.js';
import { compile } from '../../python/stdlib/re/index.js';
import type { Pattern } from '../../python/stdlib/re/index.js';
import { Dict, any, filter, joinStrings, repr, splitLines, toList, toStr, wrongType } from '../kit.js';
import type { Value } from '../kit.js';
import { suboptions } from './argument-dicts.js';
import { asBool, asStr, bySpec, choice, listOf } from './argument-spec.js';

const pluginOptions = suboptions({
  name: choice('ansible.utils.native').optional(),
  vars: suboptions({ skip_lines: listOf(asStr).orNone() }).optional(),
});

function withoutMatches(fact: Value, patterns: readonly Pattern[]): Value {
  if (patterns.length === 0) return fact;
  const lines = toList(typeof fact === 'string' ? splitLines(fact) : fact);
  return lines.filter((line) => !patterns.some((pattern) => pattern.match(toStr(line))));
}

function textOf(fact: Value, name: string): string {
  if (fact instanceof Dict) return `${dumps(fact, { indent: 4, sortKeys: true })}\n`;
  if (Array.isArray(fact)) return `${joinStrings(toList(fact).map(toStr), '\n')}\n`;
  return fact === null
    ? ''
    : typeof fact === 'string'
      ? fact
      : wrongType(name, 'a string, a list or a dict', fact);
}

function linesOf(text: string): string[] {
  const lines = splitLines(text, true);
  if (text && !text.endsWith('\n')) lines[lines.length - 1] += '\n\\ No newline at end of file\n';
  return lines;
}

function hunkRange({ length }: readonly string[]): string {
  return length === 1 ? '1' : `${Math.min(length, 1)},${length}`;
}

/** A unified diff whose context has no limit, so that it is one hunk; nothing if the texts are the same. */
function unifiedDiff(before: readonly string[], after: readonly string[]): string {
  const spans = differingSpans(before, after);
  if (spans.length === 0) return '';
  const marked = (mark: string, lines: readonly string[]): string =>
    joinStrings(lines.map((line) => mark + line));
  const parts = [`--- before\n+++ after\n@@ -${hunkRange(before)} +${hunkRange(after)} @@\n`];
  let done = 0;
  for (const [from, to, afterFrom, afterTo] of spans) {
    parts.push(
      marked(' ', before.slice(done, from)),
      marked('-', before.slice(from, to)),
      marked('+', after.slice(afterFrom, afterTo)),
    );
    done = to;
  }
  return joinStrings([...parts, marked(' ', before.slice(done)), '\n']);
}

/**
 * Compares two texts, lists or dicts line by line. It gives the lines of a unified diff as the text of a list, or
 * with `common` only the lines that both have. `plugin.vars.skip_lines` holds patterns of lines to ignore.
 * @example ['mtu 1500', 'up'] | ansible.utils.fact_diff(['mtu 9000', 'up'])
 *   => "['--- before', '+++ after', '@@ -1,2 +1,2 @@', '-mtu 1500', '+mtu 9000', ' up', '']"
 */
export const factDiff = bySpec(
  filter(
    'fact_diff',
    { before: any, after: any, plugin: pluginOptions.optional(), common: asBool.default(false) },
    ({ before, after, plugin, common }) => {
      const patterns = (plugin?.vars?.skip_lines ?? []).map((source) => compile(source));
      const read = (fact: Value, name: string): string[] =>
        linesOf(textOf(withoutMatches(fact, patterns), name));
      const lines = splitLines(unifiedDiff(read(before, 'before'), read(after, 'after')));
      return repr(common ? lines.filter((line) => !/^[-+\\]/.test(line)) : lines);
    },
  ),
);
