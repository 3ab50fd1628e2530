// Slips of the pen in a list of tasks. The mode `auto` loads this alone, to tell such a list from other text.
import { didYouMean } from '../core/spelling.js';
import { looksLikeTasks } from './detect.js';
import { BUILTIN_MODULES } from './vocabulary.js';

/** Modules whose names are near a built-in one's. Ansible still finds them under `ansible.builtin`. */
const LOOKALIKES =
  /^(mail|netconf|rax|archive|vertica_facts|ce_template|ce_reboot|apk|ce_command|cs_template|rhsm_repository)$/;

/** A dash without the space that would start an item. */
export const TIGHT_DASH = /(?<=^ *)-(?=[a-z_][\w.]*:(?!\S))/m;

/** A hint, if a short name is no module but is near a built-in one's. */
export function misspeltModule(name: string): string | undefined {
  const isKnown = BUILTIN_MODULES.includes(name) || LOOKALIKES.test(name) || name.includes('.');
  return isKnown ? undefined : didYouMean(name, BUILTIN_MODULES);
}

/** The modules that people try first, and that data has no keys like. */
const FIRST_MODULES = ['debug', 'set_fact', 'template', 'lineinfile', 'blockinfile'];

/** Whether a text would be tasks with its slips mended, or with its first item out of braces. */
export function isNearlyTasks(text: string): boolean {
  const mended = text
    .replace(TIGHT_DASH, '- ')
    .replace(/^( *)- +\{(.*)\} *$/m, (_, indent: string, keys: string) => {
      // What stands in inner braces is an argument, and no key of the task.
      const outer = keys.replace(/\{[^{}]*(\{[^]*\})?[^{}]*\}/g, '{a: }');
      return `${indent}- ${outer.trim().replace(/, +(?=[\w.]+:)/g, `\n${indent}  `)}`;
    })
    .replace(
      /(?<=^ *(?:- +)?)\w+(?=:(?: +\w+=| +\{|\r?\n +\w+:))/gm,
      (key) =>
        FIRST_MODULES.find(
          (name) => key !== 'templates' && Math.abs(key.length - name.length) < 2 && didYouMean(key, [name]),
        ) ?? key,
    );
  return mended !== text && looksLikeTasks(mended);
}
