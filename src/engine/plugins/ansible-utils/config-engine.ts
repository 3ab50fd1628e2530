import { compile } from '../../python/stdlib/re/index.js';
import { loadYaml } from '../../yaml/load.js';
import { Dict, repr, str, toList, toStr, valueError, wrongType } from '../kit.js';
import type { Context, Keywords, Value } from '../kit.js';
import { choice } from './argument-spec.js';

function readRule(given: Value) {
  if (!(given instanceof Dict) || !['name', 'rule', 'action'].every((key) => given.has(key)))
    valueError(`each rule must be a dict with a name, a rule and an action, unlike ${repr(given)}`);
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
