import { defaultLimits } from './core/limits.js';
import { NotLoaded } from './core/on-demand.js';
import { Run, withRun } from './core/run.js';
import { Fault } from './core/errors.js';
import type { Source } from './core/source.js';
import { MODES } from './detect-mode.js';
import { packs } from './plugins/packs.generated.js';
import { parseExpression, parseTemplate } from './syntax/parse.js';
import { looksLikeTasks } from './tasks/detect.js';
import { compose } from './yaml/compose.js';

export type { Arguments, Expression, Statement, Target } from './syntax/nodes.js';
export type { YamlNode } from './yaml/compose.js';

function lenient<Tree>(parse: (source: Source) => Tree): (text: string) => Tree | undefined {
  return (text) => {
    try {
      return withRun(new Run(defaultLimits), () => parse({ name: 'template', text }));
    } catch (error) {
      // All that a parser loads on demand is the code that explains an error.
      if (error instanceof Fault || error instanceof NotLoaded || error instanceof RangeError)
        return undefined;
      throw error;
    }
  };
}

/** For reading a page without evaluating it. Each gives undefined for a text that does not parse. */
export const parsers = {
  /** The root of each document. */
  yaml: lenient(compose),
  template: lenient((source) => parseTemplate(source).tree),
  expression: lenient((source) => parseExpression(source).tree),
  looksLikeTasks,
  modes: MODES,
  /** The keys of a task whose text is an expression without braces. `that` is an argument of `assert`. */
  conditionKeys: 'when until changed_when failed_when break_when that'.split(' '),
  /** The position of the pack that loads on demand for a plugin's short name, or -1. */
  packOf: (kind: 'filter' | 'test', name: string): number =>
    packs.findIndex(([, , names]) => names?.[kind]?.split(' ').includes(name)),
};
