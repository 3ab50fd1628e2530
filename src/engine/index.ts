import { compileProgram } from './compile/program.js';
import { createController, hasCustomPlugins, warnOfByteOrderMarks, wordsIn } from './controller.js';
import { Fault, endsRun } from './core/errors.js';
import { defaultLimits } from './core/limits.js';
import type { Limits } from './core/limits.js';
import { NotLoaded, OnDemand, loadUnnamedChunks } from './core/on-demand.js';
import { Run, withRun } from './core/run.js';
import { addPlugins } from './js-plugins.js';
import { compileExplanation, compileInMode, openProject } from './modes.js';
import type { Compilation } from './modes.js';
import { checkEngineOptions, checkRunOptions, readLimits } from './options.js';
import { builtinPlugins } from './plugins/index.js';
import { Dict } from './python/types/dict.js';
import type { Value } from './python/types/value.js';
import { failure, success, valueOf } from './results.js';
import type { Controller } from './runtime/context.js';
import { Evaluation } from './runtime/evaluation.js';
import { toFault } from './runtime/faults.js';
import type { Registry } from './runtime/registry.js';
import { StepRecorder } from './runtime/steps.js';
import { RecentVariables } from './runtime/variables/recent.js';
import { Warnings } from './runtime/warnings.js';
import type {
  Compiled,
  Definition,
  Engine,
  EngineOptions,
  Result,
  RunInput,
  RunOptions,
  Vars,
} from './types.js';

export { defaultLimits };
export type * from './types.js';
/** @internal */
export * from './parsers.js';

const FORMATS = {
  yaml: 'to_nice_yaml(indent=2, sort_keys=false)',
  json: 'to_nice_json(indent=2, sort_keys=false, ensure_ascii=false)',
};

const customPlugins = new OnDemand(() => import('./custom-plugins.js'), true);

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
  given: Controller,
  { registry, limits, recent }: Shared,
  compile = compileInMode,
): (vars?: Vars) => Result {
  const { onProgress } = options;
  const hasCustom = hasCustomPlugins(given);
  let compiled: Compilation | undefined;
  return (vars = options.vars) => {
    const steps = options.steps ? new StepRecorder() : undefined;
    // The Pyodide bridge keys its state on this object, so each evaluation needs its own.
    const controller = given.python ? { ...given } : given;
    const details = {};
    const session = {
      controller,
      options,
      details,
      registry,
      steps,
      warnings: new Warnings(),
      compile: compileProgram,
    };
    if (hasCustom) session.registry = customPlugins.get().registryFor({ ...session });
    const evaluate = (): Result => {
      try {
        const evaluation = new Evaluation(session, [recent.read(vars, session.warnings)]);
        const project = openProject(evaluation);
        compiled ??= compile({ name: 'template', text: template }, options.mode ?? 'auto', session);
        const value = compiled.run(evaluation, project);
        warnOfByteOrderMarks(
          compiled.mode === 'template' || compiled.mode === 'value' ? template : '',
          session,
        );
        return success(value, compiled.mode, session.warnings.list());
      } catch (error) {
        const fault = toFault(error);
        if (!endsRun(fault)) fault.hint = session.warnings.likelyCause ?? fault.hint;
        return failure(fault);
      }
    };
    const onTimeLeft = onProgress && ((timeLeft: number) => onProgress({ state: 'evaluating', timeLeft }));
    const result = withRun(new Run(limits, controller, onTimeLeft), evaluate);
    if (steps) result.pipelines = steps.pipelines;
    return Object.assign(result, details);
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
    await error.load(onProgress);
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
  controller: Controller,
  { vars }: RunOptions,
): Promise<void> {
  const given = `${template} ${typeof vars === 'string' ? vars : ''}`;
  let packs = registry.missingPacks();
  if (packs.length > 0 && !import.meta.url.startsWith('file:')) {
    const words = wordsIn([given, ...controller.files.values()].join(' '));
    packs = packs.filter(({ names }) => names.some((name) => words.has(name)));
  }
  if (packs.length > 0) await Promise.all(packs.map(({ chunk }) => chunk.load()));
  await loadUnnamedChunks();
  if (controller.python || hasCustomPlugins(controller))
    await (await customPlugins.load()).preload(controller, registry, given);
}

export function createEngine(options: EngineOptions = {}): Engine {
  const limits = readLimits(options.limits);
  checkEngineOptions(options);
  const registry = builtinPlugins.extend();
  const plugins = addPlugins(registry, options.plugins ?? []);
  const shared = { registry, limits, recent: new RecentVariables() };

  async function runWith(input: RunInput, compile?: typeof compileInMode): Promise<Result> {
    checkRunOptions(input?.template, input);
    const render = renderer(input.template ?? '', input, createController(input, options), shared, compile);
    for (;;) {
      try {
        return render();
      } catch (error) {
        const failed = await loadMissing(error, input, registry);
        if (failed) return failed;
      }
    }
  }

  const run: Engine['run'] = (input) => runWith(input);

  const explain: Engine['explain'] = async (input, variable) => {
    const found: Definition[] = [];
    await runWith(input, (source, mode) => compileExplanation(source, mode, variable, found));
    return found;
  };

  async function compile(template: string, runOptions: RunOptions = {}): Promise<Compiled> {
    checkRunOptions(template, runOptions);
    const controller = createController(runOptions, options);
    const render = renderer(template ?? '', runOptions, controller, shared);
    await preload(registry, template, controller, runOptions).catch(() => undefined);
    return {
      render(vars) {
        try {
          return render(vars);
        } catch (error) {
          if (!(error instanceof NotLoaded)) throw error;
          error.load().catch(() => undefined);
          return failure(
            new Fault(
              'load-failed',
              'A part of jinja-live is not loaded yet.',
              'Render again, or use run().',
            ),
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

  const describePlugins: Engine['describePlugins'] = async (given = {}) => {
    const controller = createController(given, options);
    if (!hasCustomPlugins(controller)) return plugins;
    return [...plugins, ...(await (await customPlugins.load()).describe(controller, registry))];
  };

  return { plugins, run, compile, explain, format, describePlugins };
}
