import { nested, step } from '../core/budget.js';
import type { Source } from '../core/source.js';
import { toStr } from '../python/ops/repr.js';
import type { Dict } from '../python/types/dict.js';
import type { Keywords, Value } from '../python/types/value.js';
import { defaultSyntax } from '../syntax/options.js';
import type { SyntaxOptions } from '../syntax/options.js';
import type { Context, Controller, JinjaMode } from './context.js';
import type { Deferred } from './deferred.js';
import { dialect } from './dialect.js';
import { toMarker } from './faults.js';
import { LazyCopier } from './lazy.js';
import type { Data, DeferredEvaluator } from './lazy.js';
import type { PluginKind } from './plugin.js';
import type { Session } from './session.js';

/** One template's view of the variables. As in Ansible, each template reads its own copy of them. */
export class Evaluation implements Context, DeferredEvaluator {
  /** A copy of each layer, from when it is first read. Most evaluations have two. */
  private readonly views: (LazyCopier | undefined)[] = [undefined, undefined];
  /** Inside `loop()`, `super()` and `self.block()`, Ansible 2.19 fails as soon as a key or attribute is missing. */
  isStrict = false;
  autoescapes = false;
  newline = defaultSyntax.newline_sequence;
  /** What `{% set %}` has set at the top of the template that is calling a plugin. Python's `pass_context` sees it. */
  assigned: ReadonlyMap<string, Value> | undefined = undefined;

  constructor(
    readonly session: Session,
    /** The first that has a name wins. */
    public layers: readonly Data[],
    /** The deferred values that are being worked out with these same variables. */
    private readonly pending: unknown[] = [],
  ) {}

  evaluateDeferred(deferred: Deferred, identity: unknown): Value {
    if (this.pending.includes(identity)) return toMarker(deferred.cycle());
    this.pending.push(identity);
    try {
      return deferred.evaluate(this);
    } catch (error) {
      return toMarker(error);
    } finally {
      this.pending.pop();
    }
  }

  withStrictness<T>(isStrict: boolean, work: () => T): T {
    const before = this.isStrict;
    this.isStrict = isStrict && dialect.isStrictInBlockCalls === true;
    try {
      return work();
    } finally {
      this.isStrict = before;
    }
  }

  get controller(): Controller {
    return this.session.controller;
  }

  warn(message: string, hint?: string, code?: 'plugin-not-loaded'): void {
    this.session.warnings.add(message, hint, code);
  }

  private view(at: number): LazyCopier {
    return (this.views[at] ??= new LazyCopier(this.layers[at], this));
  }

  variable(name: string): Value | undefined {
    this.session.reads?.note(name, this);
    for (let at = 0; at < this.layers.length; at++) {
      const value = this.view(at).read(name);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  variableNames(): string[] {
    const names = this.layers.map((_, at) => this.view(at).keys().map(toStr));
    const all = names.reverse().flat();
    step(all.length);
    return [...new Set(all)];
  }

  withVariables(variables: Dict): Evaluation {
    return new Evaluation(this.session, [variables, ...this.layers]);
  }

  /** Adds variables that any of the present ones override. */
  addDefaults(variables: Data): this {
    const { layers } = this;
    this.layers = layers.length === 1 ? [layers[0], variables] : [...layers, variables];
    return this;
  }

  /** The same in a new evaluation. */
  withDefaults(variables: Data): Evaluation {
    return new Evaluation(this.session, this.layers, this.pending).addDefaults(variables);
  }

  resolve(data: Value): Value {
    return dialect.copyData(data, false, this);
  }

  evaluate(source: Source, mode: JinjaMode, options?: Partial<SyntaxOptions>): Value {
    const syntax = options && { ...defaultSyntax, ...options };
    const { session } = this;
    const evaluate = (): Value =>
      dialect.compile(source, mode, session, syntax)(new Evaluation(session, this.layers, this.pending));
    return nested(session.values ? () => session.values!.observe(source, mode, this, evaluate) : evaluate);
  }

  hasPlugin(kind: PluginKind, name: string): boolean {
    return this.session.registry.find(kind, name) !== undefined;
  }

  callPlugin(kind: PluginKind, name: string, args: readonly Value[], keywords?: Keywords): Value {
    const { registry } = this.session;
    const entry = registry.find(kind, name);
    if (!entry) {
      const fault = registry.explainer(kind, name, registry);
      throw fault.kind === 'syntax' ? fault.with({ kind: 'runtime' }) : fault;
    }
    try {
      step();
      return entry.declaration.call(this, args, keywords);
    } catch (error) {
      const marker = toMarker(error, undefined, name);
      // Whether a lookup's failure counts is for its option `errors` to say.
      return kind === 'lookup' ? marker : dialect.failed(marker);
    }
  }
}
