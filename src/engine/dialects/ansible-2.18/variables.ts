// Before 2.19 a variable is templated whole, as soon as the part of a template that names it starts.
import { Dict } from '../../python/types/dict.js';
import { CapturedError, MarkerError, Undefined } from '../../python/types/marker.js';
import { Tuple } from '../../python/types/tuple.js';
import type { Value } from '../../python/types/value.js';
import type { Context } from '../../runtime/context.js';
import { DeferredJinja } from '../../runtime/deferred.js';
import type { Evaluation } from '../../runtime/evaluation.js';
import type { DeferredEvaluator } from '../../runtime/lazy.js';
import { ciphertextOf } from '../../runtime/vault.js';
import { wholeCopy } from '../shared/whole-copy.js';

/** A vault is opened only when it is used, and what a module that is not run would give is no fault of Ansible's. */
function raisingFailures(value: Value): Value {
  const isFailure =
    value instanceof CapturedError && value.kind !== 'unsupported' && ciphertextOf(value) === undefined;
  return isFailure ? value.raise() : value;
}

const readers = new WeakMap<object, 'hostvars' | 'vars'>();

/** `vars` gives templates as they are written, and `hostvars` gives so those that are undefined. */
export function readerFor(name: 'hostvars' | 'vars', context: Context): Context {
  const reader = context.withVariables(new Dict());
  readers.set(reader, name);
  return reader;
}

/** If any part is undefined, the whole is. A tuple becomes a list. */
export function copyData(given: unknown, isPlain: boolean, evaluator: DeferredEvaluator): Value {
  const reader = given instanceof DeferredJinja && readers.get(evaluator);
  if (reader) {
    const value = reader === 'hostvars' ? evaluator.evaluateDeferred(given, given) : undefined;
    return value === undefined || value instanceof Undefined ? given.source.text : raisingFailures(value);
  }
  try {
    const check = (part: Value): Value => (part instanceof Undefined ? part.raise() : part);
    return raisingFailures(
      wholeCopy(given instanceof Tuple ? given.items : given, isPlain, evaluator, check),
    );
  } catch (error) {
    if (error instanceof MarkerError && error.marker instanceof Undefined) return error.marker;
    throw error;
  }
}

/** The parts of a node that have a scope of their own. */
const INNER_SCOPES: Partial<Record<string, string[]>> = {
  For: ['target', 'test', 'body', 'otherwise'],
  Macro: ['parameters', 'body'],
  With: ['body', 'bindings'],
  Block: ['body'],
  Capture: ['body'],
  Autoescape: ['body'],
  Literal: ['value'],
};

/** The names that the top level of a tree reads before it sets them. */
export function namesRead(tree: unknown): string[] {
  const isRead = new Map<string, boolean>();
  const visit = (node: unknown, isTarget: boolean): void => {
    if (typeof node !== 'object' || node === null) return;
    const {
      typename = '',
      name,
      target,
      value,
    } = node as Record<string, unknown> & { typename?: string; name: string };
    if (typename === 'Name') isRead.set(name, isRead.get(name) ?? !isTarget);
    else if (typename === 'Set') [value, target].forEach((part, at) => visit(part, at === 1));
    else
      for (const [key, part] of Object.entries(node))
        if (!INNER_SCOPES[typename]?.includes(key)) visit(part, isTarget);
  };
  visit(tree, false);
  return [...isRead.keys()].filter((name) => isRead.get(name));
}

/** Fails if one of these variables does, even one that only a branch that is never taken names. */
export function readAhead(names: readonly string[], evaluation: Evaluation): void {
  for (const name of names) evaluation.variable(name);
}

const LONE_NAME = /^\{\{\s*(\w+)\s*\}\}\n?$/;

/** For `{{ name }}`: the variable, if it was given as a number, a boolean or None. Those are not made text. */
export function loneScalar(text: string, evaluation: Evaluation): Value | undefined {
  const name = LONE_NAME.exec(text)?.[1];
  if (name === undefined) return undefined;
  for (const layer of evaluation.layers) {
    const given =
      layer instanceof Dict ? layer.peek(name) : Object.hasOwn(layer, name) ? layer[name] : undefined;
    if (given === undefined) continue;
    return given === null || !['string', 'object'].includes(typeof given)
      ? evaluation.variable(name)
      : undefined;
  }
  return undefined;
}
