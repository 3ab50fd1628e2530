import { positionOf } from '../core/source.js';
import type { Place } from '../core/source.js';
import { repr } from '../python/ops/repr.js';
import { MarkerError } from '../python/types/marker.js';
import { compareStrings } from '../python/types/str.js';
import { typeName } from '../python/types/value.js';
import type { Value } from '../python/types/value.js';
import { toMarker } from '../runtime/faults.js';
import type { Evaluator, Frame, Scope } from '../runtime/scope.js';
import type { StepListener } from '../runtime/session.js';
import type { FilterNode } from '../syntax/nodes.js';
import type { Pipeline, Step } from '../types.js';
import { compilePluginCall } from './call.js';
import { compileExpression } from './expression.js';

const LONGEST_REPR = 10_000;

function describe(code: string, value: Value): Step {
  try {
    const shown = repr(value);
    return {
      code,
      type: typeName(value),
      repr: shown.length > LONGEST_REPR ? `${shown.slice(0, LONGEST_REPR)}…` : shown,
    };
  } catch (error) {
    return { code, error: toMarker(error).message() };
  }
}

/** The template's own chains come first. */
function inReadingOrder(left: Pipeline, right: Pipeline): number {
  const rank = ({ source }: Pipeline): string => (source === 'template' ? '' : source);
  return compareStrings(rank(left), rank(right)) || left.line - right.line || left.column - right.column;
}

/** Keeps what each chain of filters gave, the first time that it was evaluated. */
export class StepRecorder implements StepListener {
  private readonly byPosition = new Map<string, Pipeline>();

  get pipelines(): Pipeline[] {
    return [...this.byPosition.values()].sort(inReadingOrder);
  }

  /** Two chains may start at one place, as in `(a | b) | c`, so their text keeps them apart. */
  note(start: Place, chain: string, index: number, code: string, value: Value): void {
    const { source, line, column } = positionOf(start);
    const key = `${source}:${line}:${column}:${chain}`;
    const pipeline = this.byPosition.get(key) ?? { source, line, column, steps: [] };
    this.byPosition.set(key, pipeline);
    if (pipeline.steps.length === index) pipeline.steps.push(describe(code, value));
  }
}

/** `evaluate`, as step `index` of the chain at `start`. */
function recorded(evaluate: Evaluator, start: Place, chain: string, index: number, code: string): Evaluator {
  let notedFor: StepListener | undefined;
  const note = ({ rendering }: Frame, value: Value): Value => {
    const { steps } = rendering.evaluation.session;
    if (steps !== notedFor) steps?.note(start, chain, index, code.trim(), value);
    notedFor = steps;
    return value;
  };
  return (frame) => {
    try {
      return note(frame, evaluate(frame));
    } catch (error) {
      // In some dialects a filter's failure is raised at once.
      if (error instanceof MarkerError) note(frame, error.marker);
      throw error;
    }
  };
}

/** A chain of filters that tells the session's recorder what each one gave. */
export function compileRecordedChain(last: FilterNode, scope: Scope): Evaluator {
  const chain = [last];
  for (let { input } = last; input.typename === 'Filter' && input.start === last.start; { input } = input) {
    chain.unshift(input);
  }
  const { text } = scope.unit.source;
  const start = scope.place({ colno: last.start });
  const record = (evaluate: Evaluator, index: number, code: string): Evaluator =>
    recorded(evaluate, start, text.slice(last.start, last.end), index, code);
  const [{ input, pipe }] = chain;
  const head = text.slice(last.start, pipe);
  const tag = input.typename === 'Capture' && (/\bset\b/.test(head) ? 'set' : 'filter');
  return chain.reduce(
    (before, node, at) =>
      record(compilePluginCall(node, scope, before), at + 1, text.slice(node.colno, node.end)),
    record(compileExpression(input, scope), 0, tag ? `{% ${tag} %}…{% end${tag} %}` : head),
  );
}
