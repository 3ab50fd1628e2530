import { compileFile, compileProgram } from './compile/program.js';
import { compileBare } from './compile/template.js';
import type { CompileContext } from './compile/template.js';
import { Fault } from './core/errors.js';
import { OnDemand } from './core/on-demand.js';
import type { Source } from './core/source.js';
import type { Project } from './inventory/project.js';
import { toStr } from './python/ops/repr.js';
import { hasAt } from './python/types/str.js';
import type { Value } from './python/types/value.js';
import type { Evaluation } from './runtime/evaluation.js';
import { finalize } from './runtime/finalize.js';
import type { Program } from './runtime/session.js';
import { omit } from './runtime/special-values.js';
import type { Expression, Statement } from './syntax/nodes.js';
import { isTemplate } from './syntax/options.js';
import { parseTemplate } from './syntax/parse.js';
import type { Parsed } from './syntax/parse.js';
import { looksLikeTasks } from './tasks/detect.js';
import type { Definition, Mode } from './types.js';

const MODES: readonly string[] = ['auto', 'template', 'value', 'expression', 'condition', 'tasks'];

const inventory = new OnDemand(() => import('./inventory/project.js'));
const tasks = new OnDemand(() => import('./tasks/index.js'));

/** The expression of a template that is one lone `{{ }}`, with nothing but white space around it. */
function loneExpression({ tree, source, options }: Parsed<Statement[]>): Parsed<Expression> | undefined {
  let lone: Expression | undefined;
  for (const statement of tree) {
    if (statement.typename === 'Print' && !lone) lone = statement.value;
    else if (statement.typename !== 'Text' || statement.text.trim()) return undefined;
  }
  // Comments leave no trace in the tree.
  const text = source.text.trim();
  return lone && hasAt(text, '{{', 0) && hasAt(text, '}}', text.length - 2)
    ? { tree: lone, source, options }
    : undefined;
}

/** A program with the mode that it is in. Its `run` gives the final value. */
export interface Compilation {
  readonly mode: Mode;
  readonly run: (given: Evaluation, project?: Project) => Value;
}

/** The run's hosts, if an option speaks of any. `given` holds the option `vars`. */
export function openProject(given: Evaluation): Project | undefined {
  const { options } = given.session;
  const isUsed =
    options.inventory || options.host || options.templatePath || options.varsFiles || options.extraVars;
  return isUsed ? new (inventory.get().Project)(given) : undefined;
}

/** What a template that is no task sees in a project. Only one with a path can belong to a role. */
function evaluationIn(project: Project): Evaluation {
  const layers = project.session.options.templatePath
    ? tasks.get().layersAtTemplatePath(project)
    : project.templateLayers();
  return project.evaluation(layers);
}

/** A program that gives `found` each definition of a variable, instead of running the template. */
export function compileExplanation(
  source: Source,
  mode: Mode | 'auto',
  variable: string,
  found: Definition[],
): Compilation {
  const isTasks = mode === 'tasks' || (mode === 'auto' && looksLikeTasks(source.text));
  const { explain } = tasks.get();
  return {
    mode: 'value',
    run: (given, project) => found.push(...explain(variable, isTasks ? source : undefined, given, project)),
  };
}

function finalized(mode: Mode, program: Program): Compilation {
  const run: Compilation['run'] = (given, project) => {
    const value = finalize(program(project ? evaluationIn(project) : given));
    if (value === omit) {
      const hint = 'omit leaves out a key, an item or an argument. Put it in a dict or a list to see that.';
      throw new Fault('not-storable', 'The whole result is omit, so there is no value.', hint);
    }
    return mode === 'template' ? toStr(value ?? '') : value;
  };
  return { mode, run };
}

function compileInDetectedMode(source: Source, compiling: CompileContext): Compilation {
  const { text } = source;
  if (looksLikeTasks(text)) return compileInMode(source, 'tasks', compiling);
  if (!isTemplate(text)) {
    if (!text.trim()) return compileInMode(source, 'template', compiling);
    return compileInMode({ ...source, text: text.replace(/^\ufeff/, ' ') }, 'expression', compiling);
  }
  const parsed = parseTemplate(source, { header: true });
  const expression = loneExpression(parsed);
  return expression
    ? finalized('expression', compileBare(expression, compiling))
    : finalized('template', compileFile(source, parsed, compiling));
}

export function compileInMode(source: Source, mode: Mode | 'auto', compiling: CompileContext): Compilation {
  if (mode === 'auto') return compileInDetectedMode(source, compiling);
  if (!MODES.includes(mode)) {
    throw new Fault('unknown-mode', `There is no mode '${mode}'.`, `The modes are ${MODES.join(', ')}.`);
  }
  if (mode === 'tasks') return { mode, run: tasks.get().compileTasks(source) };
  return finalized(mode, compileProgram(source, mode, compiling));
}
