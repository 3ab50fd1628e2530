import { Fault } from './python/errors.js';
import { OnDemand } from './python/on-demand.js';
import { toStr } from './python/repr.js';
import type { Source } from './python/source.js';
import type { Compiling } from './runtime/compile-template.js';
import { compileProgram } from './runtime/dialects.js';
import type { Program } from './runtime/dialects.js';
import { finalize } from './runtime/finalize.js';
import { omit } from './runtime/special-values.js';
import { isTemplate } from './syntax/options.js';
import { parseTemplate } from './syntax/parse.js';
import { looksLikeTasks } from './tasks/detect.js';
import type { Mode } from './types.js';

const MODES: readonly string[] = ['auto', 'template', 'value', 'expression', 'condition', 'tasks'];

const tasks = new OnDemand(() => import('./tasks/index.js'));

/** The expression of a text that is one lone `{{ }}`, at the same offsets. */
function loneExpression(source: Source): Source | undefined {
  const text = source.text.trim();
  if (!text.startsWith('{{') || !text.endsWith('}}')) return undefined;
  const { tree } = parseTemplate(source);
  const written = tree.filter((statement) => statement.typename !== 'Text' || statement.text.trim());
  if (written.length !== 1 || written[0].typename !== 'Print') return undefined;
  const inner = source.text
    .replace(/\{\{[-+]?/, (mark) => '('.padEnd(mark.length))
    .replace(/-?\}\}(?=\s*$)/, ')');
  return { ...source, text: inner };
}

/** The mode that `auto` stands for, and the text to evaluate in it. */
function detect(source: Source): [Mode, Source] {
  if (!source.text.trim()) return ['template', source];
  if (looksLikeTasks(source.text)) return ['tasks', source];
  const expression = isTemplate(source.text) ? loneExpression(source) : source;
  return expression ? ['expression', expression] : ['template', source];
}

/** A template in the mode that was asked for. Its program gives the final value. */
export function compileInMode(given: Source, asked: Mode | 'auto', compiling: Compiling): [Mode, Program] {
  if (!MODES.includes(asked)) {
    throw new Fault('syntax', `There is no mode '${asked}'.`, `The modes are ${MODES.join(', ')}.`);
  }
  const [mode, source] = asked === 'auto' ? detect(given) : [asked, given];
  if (mode === 'tasks') return [mode, tasks.get().compileTasks(source)];
  const program = compileProgram(source, mode, compiling);
  return [
    mode,
    (evaluation) => {
      const value = finalize(program(evaluation));
      if (value === omit) {
        const hint = 'omit leaves out a key, an item or an argument. Put it in a dict or a list to see that.';
        throw new Fault('runtime', 'The whole result is omit, so there is no value.', hint);
      }
      return mode === 'template' ? toStr(value ?? '') : value;
    },
  ];
}
