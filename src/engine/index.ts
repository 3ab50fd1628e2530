import { carried } from './plugins/index.js';
import { defaultLimits, withBudget } from './python/budget.js';
import type { Limits } from './python/budget.js';
import { useClock } from './python/dates.js';
import { Dict } from './python/dict.js';
import { Fault } from './python/errors.js';
import { NotLoaded, OnDemand, loadUnnamedChunks } from './python/on-demand.js';
import type { Value } from './python/value.js';
import type { World } from './runtime/context.js';
import { Evaluation } from './runtime/evaluation.js';
import { toFault } from './runtime/faults.js';
import type { Registry } from './runtime/registry.js';
import { StepRecorder } from './runtime/steps.js';
import { Warnings } from './runtime/warnings.js';
import { addPlugins } from './js-plugins.js';
import { compileInMode } from './modes.js';
import type { Compilation } from './modes.js';
import { checkRunOptions, readLimits } from './options.js';
import { failure, success, valueOf } from './results.js';
import type { Compiled, Engine, EngineOptions, Result, RunInput, RunOptions, Vars } from './types.js';
import { RecentVariables, misreadKeyWarning } from './variables.js';
import { createWorld, hasPythonFiles, warnOfByteOrderMarks, wordsIn } from './world.js';

export { defaultLimits };
export type * from './types.js';

const FORMATS = {
  yaml: 'to_nice_yaml(indent=2, sort_keys=false)',
  json: 'to_nice_json(indent=2, sort_keys=false, ensure_ascii=false)',
};

const pythonPlugins = new OnDemand(() => import('./pyodide/registry.js'), true);

/** What all the runs of one engine share. */
interface Shared {
  readonly registry: Registry;
  readonly limits: Limits;
  readonly recent: RecentVariables;
}

/** Evaluates one template with any variables. It throws only NotLoaded, and may then be called again. */
function renderer(
  template: string,
  options: RunOptions,
  given: World,
  { registry, limits, recent }: Shared,
): (vars?: Vars) => Result {
  const { onProgress } = options;
  const hasPython = hasPythonFiles(given);
  let compiled: Compilation | undefined;
  return (vars = options.vars) => {
    const steps = options.steps ? new StepRecorder() : undefined;
    // Python knows an evaluation by its world.
    const world = given.python ? { ...given } : given;
    const session = { world, registry, steps, warnings: new Warnings() };
    if (hasPython) session.registry = new (pythonPlugins.get().PythonRegistry)({ ...session });
    useClock(world);
    const evaluate = (): Result => {
      try {
        const variables = recent.read(vars, session.warnings);
        compiled ??= compileInMode({ name: 'template', text: template }, options.mode ?? 'auto', session);
        const value = compiled.run(new Evaluation(session, [variables]));
        warnOfByteOrderMarks(
          compiled.mode === 'template' || compiled.mode === 'value' ? template : '',
          session,
        );
        return success(value, compiled.mode, session.warnings.list());
      } catch (error) {
        const fault = toFault(error);
        if (fault.kind !== 'limit') fault.hint = misreadKeyWarning(session.warnings) ?? fault.hint;
        return failure(fault);
      }
    };
    const result = withBudget(
      limits,
      evaluate,
      onProgress && ((timeLeft) => onProgress({ state: 'evaluating', timeLeft })),
    );
    if (steps) result.pipelines = steps.pipelines;
    return result;
  };
}

/** Loads the code that an evaluation stopped for. Gives a result only if there is no use in trying again. */
async function loadMissing(error: unknown, input: RunInput, registry: Registry): Promise<Result | undefined> {
  const { onProgress, template, vars } = input;
  try {
    if (!(error instanceof NotLoaded)) throw error;
    onProgress?.({ state: 'loading', what: error.what });
    // What the variables or `map` name would otherwise be asked for one round trip after another.
    registry.prefetch(`${template} ${typeof vars === 'string' ? vars : ''}`);
    await error.load();
    return undefined;
  } catch (cause) {
    if (error instanceof NotLoaded) onProgress?.({ state: 'load-failed' });
    return failure(toFault(cause));
  }
}

/**
 * Loads what `render` may need, as it cannot wait. From a disk that is everything. Over a network it is
 * the plugins whose names occur in what is given now, as a later variable rarely names another.
 */
async function preload(
  registry: Registry,
  template: string,
  world: World,
  { vars }: RunOptions,
): Promise<void> {
  const isLocal = import.meta.url.startsWith('file:');
  const given = `${template} ${typeof vars === 'string' ? vars : ''}`;
  const words = wordsIn([given, ...world.files.values()].join(' '));
  await registry.load((name) => isLocal || words.has(name));
  await loadUnnamedChunks();
  if (world.python || hasPythonFiles(world))
    await (await pythonPlugins.load()).preloadPython(world, registry, given);
}

export function createEngine(options: EngineOptions = {}): Engine {
  const limits = readLimits(options.limits);
  const registry = carried.extend();
  const plugins = addPlugins(registry, options.plugins ?? []);
  const shared = { registry, limits, recent: new RecentVariables() };

  async function run(input: RunInput): Promise<Result> {
    checkRunOptions(input?.template, input);
    const render = renderer(input.template ?? '', input, createWorld(input, options), shared);
    for (;;) {
      try {
        return render();
      } catch (error) {
        const failed = await loadMissing(error, input, registry);
        if (failed) return failed;
      }
    }
  }

  async function compile(template: string, runOptions: RunOptions = {}): Promise<Compiled> {
    checkRunOptions(template, runOptions);
    const world = createWorld(runOptions, options);
    const render = renderer(template ?? '', runOptions, world, shared);
    await preload(registry, template, world, runOptions).catch(() => undefined);
    return {
      render(vars) {
        try {
          return render(vars);
        } catch (error) {
          if (!(error instanceof NotLoaded)) throw error;
          error.load().catch(() => undefined);
          return failure(
            new Fault('runtime', 'A part of jinja-live is not loaded yet.', 'Render again, or use run().'),
          );
        }
      },
    };
  }

  const format: Engine['format'] = (result, style, { onProgress } = {}) => {
    const vars: Record<string, Value> = { value: valueOf(result) };
    return run({
      mode: 'expression',
      template: `value | ansible.builtin.${FORMATS[style]}`,
      vars: Dict.of(vars) as unknown as Vars,
      onProgress,
    });
  };

  return { plugins, run, compile, format };
}
