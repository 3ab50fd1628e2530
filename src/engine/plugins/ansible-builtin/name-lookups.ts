import { compile } from '../../python/stdlib/re/index.js';
import { Dict, Rest, attempt, defined, fail, keywords, lookup, str, toList, toStr } from '../kit.js';
import { selectHosts } from '../shared/host-patterns.js';

const PATTERNS = { patterns: new Rest(str), options: keywords };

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
  const hosts = [...new Set([...groups.values()].flat())];
  // A faulty pattern matches nothing.
  return patterns.length > 0 ? (attempt(() => selectHosts({ groups, hosts }, patterns)) ?? []) : [];
});
