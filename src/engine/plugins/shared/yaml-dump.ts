// What the filters that write YAML share: the keyword arguments of PyYAML's `dump`.
import { encode } from '../../python/stdlib/codecs.js';
import { emit } from '../../yaml/emit.js';
import { represent } from '../../yaml/represent.js';
import type { RepresentOptions } from '../../yaml/represent.js';
import { any, dict, float, isTruthy, param, repr, text, toList, toStr, truthy, valueError } from '../kit.js';
import type { Arguments, Value } from '../kit.js';

/** A count that C can hold. A float loses its fraction. */
export const cInt = param((value, name) => {
  const count = Math.trunc(float.coerce(value, name));
  return Math.abs(count) < 2 ** 31
    ? count
    : valueError(`'${name}' is too large`, 'For no line width at all, use width=-1.');
}).orNone();

const version = param((value) => {
  const number = toList(value).map(repr).join('.');
  return number === '1.1' || number === '1.2' ? number : valueError("'version' must be [1, 1] or [1, 2]");
});

export const dumpParams = {
  default_flow_style: truthy.orNone(),
  default_style: any.default(null),
  sort_keys: truthy.default(true),
  width: cInt,
  explicit_start: truthy.default(false),
  explicit_end: truthy.default(false),
  canonical: truthy.default(false),
  line_break: text.orNone(),
  encoding: text.orNone(),
  version: version.orNone(),
  tags: dict.orNone(),
};

/** `yaml.dump`. It gives bytes if there is an `encoding`. */
export function dumpYaml(
  value: Value,
  args: Arguments<typeof dumpParams> & { indent: number | null },
  habits: Pick<RepresentOptions, 'replace' | 'tagsSets' | 'aliasesCollections'>,
): Value {
  const scalarStyle = isTruthy(args.default_style) ? toStr(args.default_style) : '';
  const root = represent(value, {
    ...habits,
    scalarStyle,
    sortKeys: args.sort_keys,
    flowStyle: args.default_flow_style,
  });
  const yaml = emit(root, {
    scalarStyle,
    indent: args.indent ?? 0,
    width: args.width ?? 0,
    lineBreak: args.line_break ?? '',
    canonical: args.canonical,
    explicitStart: args.explicit_start,
    explicitEnd: args.explicit_end,
    version: args.version ?? undefined,
    handles: args.tags?.entries().map(([handle, prefix]) => [toStr(handle), toStr(prefix)] as const) ?? [],
  });
  if (args.encoding === null) return yaml;
  // libyaml writes UTF-8 for every other name.
  return /^utf-16-[lb]e$/.test(args.encoding) ? encode(`\ufeff${yaml}`, args.encoding) : encode(yaml);
}
