import { steps as stepRecording } from './compile/on-demand.js';
import { createController, hasCustomPlugins, warnOfByteOrderMarks } from './controller.js';
import { Fault, endsRun } from './core/errors.js';
import { defaultLimits } from './core/limits.js';
import type { Limits } from './core/limits.js';
import { NotLoaded, OnDemand } from './core/on-demand.js';
import { Run, withRun } from './core/run.js';
import { readMode } from './detect-mode.js';
import type { Reading } from './detect-mode.js';
import { defaultDialect, dialectNamed, unknownDialect } from './dialects/index.js';
import { addPlugins } from './js-plugins.js';
import { compileInMode, openProject } from './modes.js';
import type { Compilation } from './modes.js';
import { customPlugins } from './on-demand.js';
import { checkEngineOptions, checkRunOptions, readLimits } from './options.js';
import { Dict } from './python/types/dict.js';
import type { Value } from './python/types/value.js';
import { failure, success, valueOf } from './results.js';
import type { Controller } from './runtime/context.js';
import { withDialect } from './runtime/dialect.js';
import type { DialectRules } from './runtime/dialect.js';
import { Evaluation } from './runtime/evaluation.js';
import { toFault } from './runtime/faults.js';
import type { Registry } from './runtime/registry.js';
import type { Session } from './runtime/session.js';
import { RecentVariables } from './runtime/variables/recent.js';
import { Warnings } from './runtime/warnings.js';
import type {
  Compiled,
  Engine,
  EngineOptions,
  Result,
  RunDetails,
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

const explaining = new OnDemand(() => import('./tasks/explain.js'), true);
const valueRecording = new OnDemand(() => import('./runtime/value-recorder.js'));
const readRecording = new OnDemand(() => import('./tasks/read-recorder.js'));

/** What all the runs of one engine share. */
interface Shared {
  /** The dialect's plugins, with the engine's own in front. */
  registryOf(rules: DialectRules): Registry;
  readonly limits: Limits;
  readonly recent: RecentVariables;
}

/** Evaluates one template with any variables. It throws only NotLoaded, and may then be called again. */
function renderer(
  template: string,
  options: RunOptions,
  given: Controller,
  { registryOf, limits, recent }: Shared,
  compile = compileInMode,
): (vars?: Vars) => Result {
  const { onProgress } = options;
  const hasCustom = hasCustomPlugins(given);
  let reading: Reading | undefined;
  let compiled: Compilation | undefined;
  const render = (rules: DialectRules, vars: Vars | undefined): Result => {
    const steps = options.steps ? new (stepRecording.get().StepRecorder)() : undefined;
    // The Pyodide bridge keys its state on this object, so each evaluation needs its own.
    const controller = given.python ? { ...given } : given;
    const details: RunDetails = {};
    const session: Session = {
      controller,
      options,
      details,
      registry: registryOf(rules),
      steps,
      warnings: new Warnings(),
    };
    if (hasCustom) Object.assign(session, { registry: customPlugins.get().registryFor({ ...session }) });
    if (options.values) session.values = new (valueRecording.get().ValueRecorder)(session);
    const evaluate = (): Result => {
      try {
        const { mode } = (reading ??= readMode({ name: 'template', text: template }, options.mode ?? 'auto'));
        const evaluation = new Evaluation(session, [recent.read(vars, session.warnings)]);
        if (options.reads)
          details.reads = (session.reads = new (readRecording.get().ReadRecorder)(
            session,
            evaluation.layers[0],
          )).list;
        const project = openProject(evaluation);
        compiled ??= compile(reading, session);
        const value = compiled(evaluation, project);
        warnOfByteOrderMarks(mode === 'template' || mode === 'value' ? template : '', session);
        return success(value, mode, session.warnings.list());
      } catch (error) {
        const fault = toFault(error);
        if (!endsRun(fault)) fault.hint = session.warnings.likelyCause ?? fault.hint;
        return Object.assign(failure(fault), reading && { mode: reading.mode });
      }
    };
    const onTimeLeft = onProgress && ((timeLeft: number) => onProgress({ state: 'evaluating', timeLeft }));
    const result = withRun(new Run(limits, controller, onTimeLeft), () => {
      const evaluated = evaluate();
      session.values?.finish();
      return evaluated;
    });
    if (steps) result.pipelines = steps.pipelines;
    return Object.assign(result, details);
  };
  return (vars = options.vars) => {
    const rules = dialectNamed(options.dialect);
    return rules ? withDialect(rules, () => render(rules, vars)) : failure(unknownDialect(options.dialect));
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

export function createEngine(options: EngineOptions = {}): Engine {
  const limits = readLimits(options.limits);
  checkEngineOptions(options);
  const registry = defaultDialect.plugins.extend();
  const plugins = addPlugins(registry, options.plugins ?? []);
  const registries = new Map([[defaultDialect, registry]]);
  const registryOf = (rules: DialectRules): Registry => {
    let own = registries.get(rules);
    if (!own) {
      registries.set(rules, (own = rules.plugins.extend()));
      addPlugins(own, options.plugins ?? []);
    }
    return own;
  };
  const shared = { registryOf, limits, recent: new RecentVariables() };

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
    checkRunOptions(input?.template, input);
    // What cannot be loaded is like any other error in the input: no definitions are known.
    const loaded = await explaining.load().catch(() => undefined);
    return loaded?.explain(input, variable, runWith) ?? [];
  };

  async function compile(template: string, runOptions: RunOptions = {}): Promise<Compiled> {
    checkRunOptions(template, runOptions);
    const controller = createController(runOptions, options);
    const render = renderer(template ?? '', runOptions, controller, shared);
    await import('./preload.js')
      .then(({ preload }) => preload(registryOf, template, controller, runOptions))
      .catch(() => undefined);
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
