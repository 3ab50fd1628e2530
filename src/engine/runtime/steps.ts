import { positionOf } from '../core/source.js';
import type { Place } from '../core/source.js';
import { repr } from '../python/ops/repr.js';
import { typeName } from '../python/types/value.js';
import type { Value } from '../python/types/value.js';
import type { Pipeline, Step } from '../types.js';
import { toMarker } from './faults.js';
import type { Evaluator } from './scope.js';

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

/** Keeps what each chain of filters gave, the first time that it was evaluated. */
export class StepRecorder {
  private readonly byPosition = new Map<string, Pipeline>();

  get pipelines(): Pipeline[] {
    return [...this.byPosition.values()].sort(
      (left, right) => left.line - right.line || left.column - right.column,
    );
  }

  /** Two chains may start at one place, as in `(a | b) | c`, so `identity` keeps them apart. */
  note(start: Place, identity: number, index: number, code: string, value: Value): void {
    const { line, column } = positionOf(start);
    const key = `${line}:${column}:${identity}`;
    const pipeline = this.byPosition.get(key) ?? { line, column, steps: [] };
    this.byPosition.set(key, pipeline);
    if (pipeline.steps.length === index) pipeline.steps.push(describe(code, value));
  }
}

/** `evaluate`, as step `index` of the chain at `start`. */
export function recorded(
  evaluate: Evaluator,
  start: Place,
  identity: number,
  index: number,
  code: string,
): Evaluator {
  let notedFor: StepRecorder | undefined;
  return (frame) => {
    const value = evaluate(frame);
    const { steps } = frame.rendering.evaluation.session;
    if (steps !== notedFor) steps?.note(start, identity, index, code.trim(), value);
    notedFor = steps;
    return value;
  };
}
