import { step } from '../../core/budget.js';
import { attempt, fail } from '../../core/errors.js';
import { toList } from '../../python/ops/iterate.js';
import { toStr } from '../../python/ops/repr.js';
import { wildcardMatcher } from '../../python/stdlib/fnmatch.js';
import { compile } from '../../python/stdlib/re/index.js';
import { Dict } from '../../python/types/dict.js';
import { defined } from '../../python/types/marker.js';
import { Rest, keywords, str } from '../../python/types/signature.js';
import { strip } from '../../python/types/str.js';
import { lookup } from '../../runtime/plugin.js';

type Groups = ReadonlyMap<string, readonly string[]>;

const PATTERNS = { patterns: new Rest(str), options: keywords };
const SUBSCRIPT = /^([^~].*)\[(?:(-?\d+)|(\d+)[:-](\d*))\]$/;

/**
 * The names of the variables that a regular expression finds a match in.
 * @given {"vars": "{web_port: 80, web_root: /srv, db_port: 5432}"}
 * @example query('varnames', '_port$') => ['web_port', 'db_port']
 */
export const varnames = lookup('varnames', PATTERNS, ({ patterns }, context) =>
  patterns.flatMap((source) => {
    const pattern = compile(source);
    return context.variableNames().filter((name) => pattern.search(name));
  }),
);

/** Commas divide a pattern. Without any, colons and spaces do, except within brackets or an IPv6 address. */
function splitPattern(pattern: string): string[] {
  step(pattern.length * pattern.split('[').length);
  const isAddress = /^[\da-f:]+$/i.test(pattern) && /::|(:[^:]+){7}/.test(pattern);
  const parts =
    pattern.includes(',') || isAddress
      ? pattern.split(',')
      : (pattern.match(/(?:[^\s:[\]]|\[[^\]]*\])+/g) ?? []);
  return parts.map((part) => strip(part)).filter(Boolean);
}

function hostsNamed(groups: Groups, name: string): string[] {
  const expression = name.startsWith('~') && compile(name.slice(1));
  const matches = expression ? (each: string): boolean => !!expression.match(each) : wildcardMatcher(name);
  const inGroups = [...groups].filter(([group]) => matches(group)).map(([, hosts]) => hosts);
  const looksAtHosts = inGroups.length === 0 || /^~|[.?*[]/.test(name);
  const found = [
    ...inGroups.flat(),
    ...(looksAtHosts ? [...new Set([...groups.values()].flat())].filter(matches) : []),
  ];
  step(found.length);
  return found.length === 0 && ['localhost', '127.0.0.1', '::1'].includes(name) ? [name] : found;
}

function hostsOf(groups: Groups, pattern: string): string[] {
  const subscript: (string | undefined)[] | null = SUBSCRIPT.exec(pattern);
  if (!subscript) return hostsNamed(groups, pattern);
  const [, name = '', only, first, last] = subscript;
  const hosts = hostsNamed(groups, name);
  if (last === '' || Number(last) > 0) return hosts.slice(Number(first), last ? Number(last) + 1 : undefined);
  return hosts.length > 0 ? [hosts.at(Number(only ?? first)) ?? fail('no such host')] : [];
}

function selectHosts(groups: Groups, patterns: readonly string[]): string[] {
  const plain = patterns.filter((pattern) => !/^[!&]/.test(pattern));
  let hosts = [
    ...new Set((plain.length > 0 ? plain : ['all']).flatMap((pattern) => hostsOf(groups, pattern))),
  ];
  for (const pattern of patterns.filter((each) => /^[!&]/.test(each))) {
    const others = new Set(hostsOf(groups, pattern.slice(1)));
    step(hosts.length);
    hosts = hosts.filter((host) => others.has(host) === pattern.startsWith('&'));
  }
  return hosts;
}

/**
 * The hosts in the variable `groups` that match a pattern, written as a play's `hosts` is.
 * @given {"vars": "groups: {all: [web1, web2, db1], web: [web1, web2]}"}
 * @example query('inventory_hostnames', 'all:!web') => ['db1']
 * @example query('inventory_hostnames', 'web[0]') => ['web1']
 */
export const inventoryHostnames = lookup('inventory_hostnames', PATTERNS, ({ patterns }, context) => {
  const given = defined(context.variable('groups'));
  if (!(given instanceof Dict)) {
    fail(
      'there is no inventory',
      "Give the example a variable 'groups', such as {all: [web1], web: [web1]}.",
    );
  }
  const groups = new Map<string, string[]>([
    ['all', []],
    ['ungrouped', []],
  ]);
  for (const [name, hosts] of given.entries())
    groups.set(toStr(name), [...new Set(toList(hosts).map(toStr))]);
  // A faulty pattern matches nothing.
  return patterns.length > 0
    ? (attempt(() => selectHosts(groups, patterns.flatMap(splitPattern))) ?? [])
    : [];
});
