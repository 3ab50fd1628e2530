/** What `!!` stands for. */
export const STANDARD = 'tag:yaml.org,2002:';

const TYPES = Object.entries({
  null: /^(?:~|null|Null|NULL|)\n?$/,
  bool: /^(?:yes|Yes|YES|no|No|NO|true|True|TRUE|false|False|FALSE|on|On|ON|off|Off|OFF)\n?$/,
  int: /^[-+]?(?:0b[01_]+|0[0-7_]*|0x[\da-fA-F_]+|[1-9][\d_]*(?::[0-5]?\d)*)\n?$/,
  float:
    /^(?:(?:[-+]?\d[\d_]*\.|\.\d)[\d_]*(?:[eE][-+]\d+)?|[-+]?\d[\d_]*(?::[0-5]?\d)+\.[\d_]*|[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))\n?$/,
  timestamp:
    /^\d{4}-(?:\d\d-\d\d|\d\d?-\d\d?(?:[Tt]|[ \t]+)\d\d?:\d\d:\d\d(?:\.\d*)?(?:[ \t]*(?:Z|[-+]\d\d?(?::\d\d)?))?)\n?$/,
  merge: /^<<\n?$/,
  value: /^=\n?$/,
  yaml: /^[!&*]\n?$/,
});
const MAY_BE_TYPED = /^(?:[-+.\d~<=!&*]|[yntfo][a-z]{1,4}\n?$|$)/i;

/** The standard type that YAML 1.1 gives a scalar without quotes, such as `int`. */
export function implicitType(text: string): string {
  return (MAY_BE_TYPED.test(text) && TYPES.find(([, pattern]) => pattern.test(text))?.[0]) || 'str';
}
