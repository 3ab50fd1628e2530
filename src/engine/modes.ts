import { failWith } from './core/errors.js';
import { OnDemand } from './core/on-demand.js';
import type { Reading } from './detect-mode.js';
import type { Project } from './inventory/project.js';
import { toStr } from './python/ops/repr.js';
import type { Value } from './python/types/value.js';
import { dialect } from './runtime/dialect.js';
import type { Evaluation } from './runtime/evaluation.js';
import { finalize } from './runtime/finalize.js';
import type { CompileContext } from './runtime/session.js';
import { omit } from './runtime/special-values.js';

const inventory = new OnDemand(() => import('./inventory/project.js'));
const tasks = new OnDemand(() => import('./tasks/index.js'));

/** Gives the final value. */
export type Compilation = (given: Evaluation, project?: Project) => Value;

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

export function compileInMode(reading: Reading, compiling: CompileContext): Compilation {
  const { source, mode } = reading;
  if (mode === 'tasks') {
    if (!dialect.tasks)
      failWith('unknown-mode', 'Plain Jinja has no tasks.', 'Choose one of the Ansible dialects.');
    return tasks.get().compileTasks(source);
  }
  const program = reading.compile?.(compiling) ?? dialect.compile(source, mode, compiling);
  return (given, project) => {
    const result = program(project ? evaluationIn(project) : given);
    given.session.values?.noteResult(source, mode, result);
    const value = finalize(result);
    if (value === omit) {
      const hint = 'omit leaves out a key, an item or an argument. Put it in a dict or a list to see that.';
      failWith('not-storable', 'The whole result is omit, so there is no value.', hint);
    }
    return mode === 'template' ? toStr(value ?? '') : value;
  };
}
