import { Dict, any, dict, filter, raw, sorted, test, toList, toStr, typeName } from '../kit.js';
import type { Context, Value } from '../kit.js';
import { isFromVariables } from '../shared/from-variables.js';
import { sequence } from './sequence.js';

const TAGGED: Partial<Record<string, string>> = {
  string: '_AnsibleTaggedStr',
  bigint: '_AnsibleTaggedInt',
  number: '_AnsibleTaggedFloat',
};

function describeType(data: Value, alias: Dict | null, context: Context): string {
  const nameOf = (value: Value): string => {
    const name = toStr(alias?.get(typeName(value)) ?? typeName(value));
    const tagged = TAGGED[typeof value];
    if (tagged && alias?.get(tagged) !== name && isFromVariables(value, context))
      context.warn(
        `To Ansible, a variable's ${typeName(value)} is of the type ${tagged}.`,
        `Put {'${tagged}': '${name}'} in alias to get this result there.`,
      );
    return name;
  };
  const union = (items: readonly Value[]): string => sorted([...new Set(items.map(nameOf))]).join('|');
  const name = nameOf(data);
  if (name === 'list' && Array.isArray(data) && data.length > 0) return `list[${union(toList(data))}]`;
  if (name === 'dict' && data instanceof Dict && data.size > 0)
    return `dict[${union(data.keys())}, ${union(data.values())}]`;
  return name;
}

/**
 * The type of a value, with the types of a list's or a dict's items. `alias` renames types.
 * @example [80, 'http'] | community.general.reveal_ansible_type => 'list[int|str]'
 * @example {'load': 0.5} | community.general.reveal_ansible_type({'float': 'number'}) => 'dict[str, number]'
 */
export const revealAnsibleType = filter(
  'reveal_ansible_type',
  { data: raw, alias: dict.orNone() },
  ({ data, alias }, context) => describeType(data, alias, context),
);

/**
 * Whether `reveal_ansible_type` gives this type, or one of a list of types.
 * @example [80, 443] is community.general.ansible_type(['int', 'list[int]']) => True
 */
export const ansibleType = test(
  'ansible_type',
  { data: raw, dtype: any, alias: dict.orNone() },
  ({ data, dtype, alias }, context) =>
    (typeof dtype === 'string' ? [dtype] : sequence.coerce(dtype, 'dtype')).includes(
      describeType(data, alias, context),
    ),
);
