import { ciphertextOf, REDACTED } from '../../runtime/vault.js';
import { Range, defined, filter, keywordsOnly, maybeUndefined, plainStr, toList, truthy } from '../kit.js';
import type { Arguments, Value } from '../kit.js';
import { cInt, dumpParams, dumpYaml } from '../shared/yaml-dump.js';

const params = {
  value: maybeUndefined,
  '': keywordsOnly,
  redact_sensitive_values: truthy.default(false),
  indent: cInt,
  ...dumpParams,
};

function dump(args: Arguments<typeof params>): Value {
  const replace = (value: Value): Value => {
    if (args.redact_sensitive_values && ciphertextOf(value) !== undefined) return REDACTED;
    return value instanceof Range ? [...toList(value)] : plainStr(defined(value));
  };
  return dumpYaml(args.value, args, { replace, tagsSets: true });
}

/**
 * Writes data as YAML, without anchors for repeated lists and dicts. It can hide vaulted values.
 * @keywords serialize, dump YAML, dict to YAML
 * @example {'user': 'ada', 'groups': ['dev', 'ops']} | community.general.to_yaml => 'groups: [dev, ops]\nuser: ada\n'
 */
export const toYaml = filter('to_yaml', params, dump);

/**
 * Writes data as YAML in block style, without anchors for repeated lists and dicts. It can hide vaulted values.
 * @keywords pretty print YAML
 * @example {'web': {'ports': [80]}} | community.general.to_nice_yaml => 'web:\n  ports:\n  - 80\n'
 */
export const toNiceYaml = filter(
  'to_nice_yaml',
  { ...params, indent: cInt.default(2), default_flow_style: truthy.orNone().default(false) },
  dump,
);
