import { fail } from '../../core/errors.js';
import { toList } from '../../python/ops/iterate.js';
import { repr, toStr } from '../../python/ops/repr.js';
import { compile } from '../../python/stdlib/re/index.js';
import { Dict } from '../../python/types/dict.js';
import { str, wrongType } from '../../python/types/signature.js';
import type { Keywords, Value } from '../../python/types/value.js';
import type { Context } from '../../runtime/context.js';
import { loadYaml } from '../../yaml/load.js';
import { choice } from './argument-spec.js';

function readRule(given: Value) {
  if (!(given instanceof Dict) || !['name', 'rule', 'action'].every((key) => given.has(key)))
    fail(`each rule must be a dict with a name, a rule and an action, unlike ${repr(given)}`);
  return {
    name: given.require('name'),
    pattern: compile(str.coerce(given.require('rule'), 'rule')),
    action: choice('warn', 'fail').coerce(given.require('action'), 'action'),
  };
}

/** The `ansible.utils.config` engine: each rule is a pattern that no line of a device's configuration may match. */
export function check(data: Value, criteria: Value, _: Keywords, context: Context): Value[] {
  const rules = typeof criteria === 'string' ? loadYaml({ name: 'criteria', text: criteria }) : criteria;
  if (!Array.isArray(rules)) wrongType('criteria', 'a list of rules', rules);
  const lines = str.coerce(data, 'data').split('\n');
  return toList(rules)
    .map(readRule)
    .flatMap(({ name, pattern, action }) => {
      const found = lines.filter((line) => pattern.search(line));
      if (action === 'fail') return found.map((line) => Dict.of({ message: name, found: line }));
      for (const line of found) context.warn(`${toStr(name)}: ${line}`);
      return [];
    });
}
