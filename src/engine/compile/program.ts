// What the dialects share in making a program of a text.
import { hasAt, plainStr } from '../python/types/str.js';
import type { Value } from '../python/types/value.js';
import type { Evaluation } from '../runtime/evaluation.js';
import { Output } from '../runtime/output.js';
import { Rendering } from '../runtime/rendering.js';
import type { CompileContext, Program } from '../runtime/session.js';
import type { Statement } from '../syntax/nodes.js';
import type { Parsed } from '../syntax/parse.js';
import { compileTemplate } from './template.js';

const FILE_VARIABLES = { ansible_managed: 'Ansible managed' };

/** A program that gives what the template writes. */
export function compileOutput(
  parsed: Parsed<Statement[]>,
  compiling: CompileContext,
): (evaluation: Evaluation) => Output {
  const template = compileTemplate(parsed, compiling);
  return (evaluation) => {
    const output = new Output();
    evaluation.newline = parsed.options.newline_sequence;
    new Rendering(evaluation).render(template, output);
    return output;
  };
}

/** Gives a program the variables that Ansible sets for a template file. */
export function asFile(program: Program): Program {
  return (evaluation) => program(evaluation.addDefaults(FILE_VARIABLES));
}

export function trailingNewlines(text: string, most = text.length): number {
  const bound = Math.min(most, text.length);
  let count = 0;
  while (count < bound && hasAt(text, '\n', text.length - 1 - count)) count++;
  return count;
}

/** Ansible puts back the last line ends that Jinja took, if the value is text. `lastPiece` is any end of it. */
export function withNewlines(value: Value, count: number, newline: string, lastPiece: string): Value {
  const text = plainStr(value);
  if (count === 0 || typeof text !== 'string') return value;
  // Reading the whole text would make JavaScript join its pieces.
  const ending = lastPiece.length >= count ? lastPiece : text;
  return text + newline.repeat(count - trailingNewlines(ending, count));
}
