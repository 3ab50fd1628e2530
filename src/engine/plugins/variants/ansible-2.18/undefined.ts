/** @bundled */
// Before 2.19 a plugin is handed an undefined value like any other, and fails only if it uses it.
import { Dict, Tuple, Undefined, filter, raw, toListWithMarkers } from '../../kit.js';
import type { Declaration } from '../../kit.js';
import { variantOf } from '../built-in.js';

function answering(name: string, answer: boolean): Declaration {
  return variantOf('test', name, (base, args, keywords) =>
    args.some((each) => each instanceof Undefined) ? answer : base(args, keywords),
  );
}

export const none = answering('none', false);
export const boolean = answering('boolean', false);
export const isTrue = answering('true', false);
export const isFalse = answering('false', false);
export const integer = answering('integer', false);
export const float = answering('float', false);
export const number = answering('number', false);
export const string = answering('string', false);
export const mapping = answering('mapping', false);
export const sequence = answering('sequence', false);
export const sameas = answering('sameas', false);
export const callable = answering('callable', true);

export const list = filter('list', { value: raw }, ({ value }) => [...toListWithMarkers(value)]);

export const reverse = variantOf('filter', 'reverse', (base, args, keywords) =>
  Array.isArray(args[0]) && args.length === 1 ? args[0].toReversed() : base(args, keywords),
);

export const items = variantOf('filter', 'items', (base, args, keywords) => {
  const [value] = args;
  if (value instanceof Undefined) return [];
  return value instanceof Dict && args.length === 1
    ? value.peekEntries().map((entry) => new Tuple(entry))
    : base(args, keywords);
});

export const xmlattr = variantOf('filter', 'xmlattr', (base, [value, ...args], keywords) => {
  const entries =
    value instanceof Dict && value.peekEntries().filter(([, item]) => !(item instanceof Undefined));
  return base([entries ? new Dict(entries) : value, ...args], keywords);
});

/** These give back an input that they have no use for. */
function passing(name: string): Declaration {
  return variantOf('filter', name, (base, args, keywords) =>
    args[0] instanceof Undefined ? args[0] : base(args, keywords),
  );
}

export const attr = passing('attr');
export const fromYaml = passing('from_yaml');

export const typeDebug = variantOf('filter', 'type_debug', (base, args, keywords) =>
  args[0] instanceof Undefined ? 'AnsibleUndefined' : base(args, keywords),
);

export const extract = variantOf('filter', 'extract', (base, args, keywords) =>
  args[1] instanceof Undefined ? args[1] : base(args, keywords),
);
