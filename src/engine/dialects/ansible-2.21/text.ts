import { compileOutput, trailingNewlines, withNewlines } from '../../compile/program.js';
import type { Source } from '../../core/source.js';
import type { CompileContext, Program } from '../../runtime/session.js';
import type { Statement } from '../../syntax/nodes.js';
import type { Parsed } from '../../syntax/parse.js';

/** One lone value keeps its type. A header does not change the form of the last line ends. */
export function compileText(
  source: Source,
  parsed: Parsed<Statement[]>,
  compiling: CompileContext,
  newline = '\n',
): Program {
  const render = compileOutput(parsed, compiling);
  const newlines = trailingNewlines(source.text);
  return (evaluation) => {
    const output = render(evaluation);
    return withNewlines(output.result(), newlines, newline, output.lastPiece);
  };
}
