import { describeInvisible } from '../../core/invisible-characters.js';
import { repr } from '../../python/ops/repr.js';
import type { YamlHooks } from '../../yaml/load.js';
import type { Warnings } from '../warnings.js';

/** Ansible loads this without a word, though the keys are then not where they seem to be. */
const NO_BREAK_INDENT =
  'The variables are indented with no-break spaces, which YAML takes for part of the key. Type ordinary spaces.';
const CURLY_QUOTED = /[\w-]*: +[‘“]/y;

/** Warns of what loads, but not as its author meant. */
export function checkKeys(warnings: Warnings): YamlHooks['key'] {
  return (_mapping, key, { source, offset }, isRepeated) => {
    if (isRepeated)
      warnings.add(`The key ${repr(key)} is written twice in ${source.name}.`, 'Only its last value counts.');
    if (source.text[offset] === '\xa0') warnings.addCause(NO_BREAK_INDENT);
    else if (typeof key === 'string' && /[^ -~]/.test(key)) {
      const cause = /^[‘“]/.test(key)
        ? `curly quotes, which are part of it. Type ' or ".`
        : describeInvisible(key);
      if (cause) warnings.addCause(`A key of the variables has ${cause}`);
    }
    if (key === 'hostvars' && /^(?:.|\n[ \t])*?\{\{/.test(source.text.slice(offset)))
      warnings.add(
        "Templates in these hostvars see this host's values.",
        'An inventory gives each host its own.',
      );
    CURLY_QUOTED.lastIndex = offset;
    if (CURLY_QUOTED.test(source.text)) {
      warnings.add(
        `The curly quotes in ${repr(key)} are part of its value.`,
        `YAML's own quotes are ' and ".`,
      );
    }
  };
}
