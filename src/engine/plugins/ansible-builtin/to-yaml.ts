import { TaggedStr } from '../../python/types/tagged-str.js';
import { REDACTED, Vaulted, ciphertextOf } from '../../runtime/vault.js';
import type { ScalarNode } from '../../yaml/represent.js';
import { failWith, filter, maybeUndefined, rest, truthy } from '../kit.js';
import type { Arguments, Value } from '../kit.js';
import { option } from '../shared/lookup-options.js';
import { cInt, dumpParams, dumpYaml } from '../shared/yaml-dump.js';

const params = {
  ...dumpParams,
  vault_behavior: option.choice('decrypt', 'keep_encrypted', 'redact', 'fail').orNone(),
};

function dump(data: Value, args: Arguments<typeof params> & { indent: number | null }): Value {
  const replace = (value: Value): ScalarNode | Value => {
    const ciphertext = ciphertextOf(value);
    if (ciphertext === undefined) return value instanceof TaggedStr ? value.text : value;
    const keeps = args.vault_behavior === 'keep_encrypted';
    if (keeps || !(value instanceof Vaulted)) return { tag: '!vault', text: ciphertext, style: '|' };
    if (args.vault_behavior === 'fail')
      failWith('not-serializable', "the data holds a vaulted value, and vault_behavior is 'fail'");
    return args.vault_behavior === 'redact' ? REDACTED : value.text;
  };
  return dumpYaml(data, args, { replace, aliasesCollections: true });
}

/**
 * Writes data as YAML, with sorted keys. The innermost lists and dicts go in brackets unless `default_flow_style` is set.
 * @keywords serialize, dump YAML
 * @example {'user': 'ada', 'groups': ['dev', 'ops']} | to_yaml => 'groups: [dev, ops]\nuser: ada\n'
 * @example {'b': 'yes', 'a': none} | to_yaml(sort_keys=false, default_flow_style=false) => "b: 'yes'\na: null\n"
 */
export const toYaml = filter(
  'to_yaml',
  { a: maybeUndefined, ignored: rest, indent: cInt, ...params },
  (args) => dump(args.a, args),
);

/**
 * Writes data as YAML in block style, with sorted keys.
 * @keywords pretty print YAML
 * @example {'web': {'ports': [80, 443]}} | to_nice_yaml(indent=2) => 'web:\n  ports:\n  - 80\n  - 443\n'
 */
export const toNiceYaml = filter(
  'to_nice_yaml',
  {
    a: maybeUndefined,
    indent: cInt.default(4),
    ignored: rest,
    ...params,
    default_flow_style: truthy.orNone().default(false),
  },
  (args) => dump(args.a, args),
);
