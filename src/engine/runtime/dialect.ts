import type { Source } from '../core/source.js';
import type { Marker, Undefined } from '../python/types/marker.js';
import type { PyObject, Value } from '../python/types/value.js';
import type { Expression } from '../syntax/nodes.js';
import type { SyntaxOptions } from '../syntax/options.js';
import type { Parsed } from '../syntax/parse.js';
import type { Context, JinjaMode } from './context.js';
import type { DeferredEvaluator } from './lazy.js';
import type { Registry } from './registry.js';
import type { Evaluator } from './scope.js';
import type { CompileContext, Program } from './session.js';
import type { TaskRules } from './task-rules.js';

/** All that differs between releases of Ansible, and between Ansible and plain Jinja. See src/engine/dialects/. */
export interface DialectRules {
  /** The release of ansible-core whose answers these are. */
  readonly release?: string;
  readonly plugins: Registry;
  /** Absent if there are no tasks. */
  readonly tasks?: TaskRules;
  /** What the name `omit` gives. */
  readonly omit?: Value;

  /** Compiles a text as it is read in one place. */
  compile(source: Source, mode: JinjaMode, compiling: CompileContext, options?: SyntaxOptions): Program;
  /** What the mode `auto` makes of a lone `{{ }}`, unless that is a template like any other. */
  readonly lone?: {
    readonly mode: JinjaMode;
    compile(parsed: Parsed<Expression>, compiling: CompileContext): Program;
  };
  /** Makes an expression give what `{{ }}` writes for it. */
  print(evaluate: Evaluator, node: Expression): Evaluator;
  /** What a macro or a block gives, from what it wrote. None if it wrote nothing. */
  captured(written: Value, context: Context): Value;

  /** What a template gets for a name, key or item that is missing. */
  missing(marker: Undefined): Value;
  /** What `a if false` gives. */
  noElse(): Value;
  /** What a call that failed gives. It may raise the failure instead. */
  failed(marker: Marker): Value;

  /** Given data as a template sees it. In plain data, any string may be a template. */
  copyData(given: unknown, isPlain: boolean, evaluator: DeferredEvaluator): Value;
  /** What reads variables for `hostvars` or for `vars`, if that is not `context` itself. */
  readerFor?(name: 'hostvars' | 'vars', context: Context): Context;
  /** Python's `getattr`, as far as a template may use it. */
  attribute(owner: Value, name: string): Value | undefined;
  /** What a filter, a lookup or a macro gives back for an object. */
  callResult(result: Value): Value;
  /** What a final result holds in the place of an object that is no list or dict. `copy` finalizes a part. */
  stored(value: PyObject, copy: (part: Value) => Value): Value;

  /** Whether a list or dict that a template wrote out is copied as it passes through a call. See literals.ts. */
  readonly copiesLiterals?: boolean;
  /** Whether an unknown filter or test is an error even in a branch that is never taken. */
  readonly checksAllBranches?: boolean;
  /** Whether a missing key fails at once inside `loop()`, `super()` and `self.block()`. */
  readonly isStrictInBlockCalls?: boolean;
  /** Whether a template inside a string literal gets a warning. */
  readonly deprecatesNestedTemplates?: boolean;
}

/** The rules of the evaluation in progress. Like the current run, they need not be an argument of every function. */
export let dialect: DialectRules;

export function withDialect<T>(rules: DialectRules, work: () => T): T {
  const outer = dialect;
  dialect = rules;
  try {
    return work();
  } finally {
    dialect = outer;
  }
}
