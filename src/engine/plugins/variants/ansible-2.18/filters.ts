/** @bundled */
import { Dict, any, argumentError, filter, isTruthy, toStr } from '../../kit.js';
import type { Declaration } from '../../kit.js';
import { variantOf } from '../built-in.js';

export const bool = filter('bool', { value: any }, ({ value }) => {
  if (value === null || typeof value === 'boolean') return value;
  return typeof value === 'string' ? /^(yes|on|true|1)$/i.test(value) : value === 1n || value === 1;
});

/** A filter that has no such argument yet. `position` is where it would stand. */
function lacking(name: string, argument: string, position = Infinity): Declaration {
  return variantOf('filter', name, (base, args, keywords) =>
    keywords?.has(argument) || args.length > position
      ? argumentError(`has no argument '${argument}' in ansible-core 2.18`)
      : base(args, keywords),
  );
}

export const b64encode = lacking('b64encode', 'urlsafe', 2);
export const b64decode = lacking('b64decode', 'urlsafe', 2);
export const toYaml = lacking('to_yaml', 'vault_behavior');
export const toNiceYaml = lacking('to_nice_yaml', 'vault_behavior');

/** A test that gives what it finds under a path in a task's result, which need not be a boolean. */
function reading(names: string[], ...path: string[]): Declaration {
  return variantOf('test', names, (base, args, keywords) => {
    const verdict = base(args, keywords);
    const found = path.reduce((part, key) => (part instanceof Dict ? part.get(key) : undefined), args.at(0));
    return found === undefined ? verdict : found;
  });
}

export const failed = reading(['failed', 'failure'], 'failed');
export const changed = reading(['changed', 'change'], 'changed');
export const skipped = reading(['skipped', 'skip'], 'skipped');
export const unreachable = reading(['unreachable'], 'unreachable');
export const timedout = reading(['timedout'], 'timedout', 'period');

/** Asking for a plugin that does not exist is an error. */
function loading(kind: 'filter' | 'test'): Declaration {
  return variantOf(
    'test',
    kind,
    (base, args, keywords, context) =>
      isTruthy(base(args, keywords)) || context.callPlugin(kind, toStr(args[0]), []),
  );
}

export const filterTest = loading('filter');
export const testTest = loading('test');
