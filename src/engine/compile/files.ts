import { nested } from '../core/budget.js';
import { failWith } from '../core/errors.js';
import { didYouMean } from '../core/spelling.js';
import { toList } from '../python/ops/iterate.js';
import { repr, toStr } from '../python/ops/repr.js';
import { defined } from '../python/types/marker.js';
import { plainStr } from '../python/types/str.js';
import { sequenceItems } from '../python/types/tuple.js';
import { PyObject } from '../python/types/value.js';
import type { Value } from '../python/types/value.js';
import { missingValue } from '../runtime/access.js';
import { Output } from '../runtime/output.js';
import { Rendering } from '../runtime/rendering.js';
import type { Template } from '../runtime/rendering.js';
import type { Executor, Frame, Scope } from '../runtime/scope.js';
import { LenientUndefined } from '../runtime/special-values.js';
import { syntaxError } from '../syntax/errors.js';
import type { Expression, ImportNode, IncludeNode } from '../syntax/nodes.js';
import { parseTemplate } from '../syntax/parse.js';
import { moreText, namesNear } from '../runtime/more-files.js';
import { compileExpression } from './expression.js';
import { compileTarget } from './statement.js';
import { compileTemplate } from './template.js';

/** What `import` gives: a template's top-level macros and variables. */
class Module extends PyObject {
  constructor(
    private readonly rendering: Rendering,
    private readonly output: Output,
  ) {
    super();
  }

  get typeName(): string {
    return 'TemplateModule';
  }

  override str(): string {
    return toStr(this.output.result() ?? '');
  }

  override attribute(name: string): Value | undefined {
    return this.rendering.exported?.has(name) ? this.rendering.locals?.get(name) : undefined;
  }
}

/** Gives the first of the named files that exists, compiled. */
function compileFinder(
  node: Expression,
  scope: Scope,
  mayBeMissing = false,
): (frame: Frame) => Template | undefined {
  const evaluate = compileExpression(node, scope);
  const { options } = scope.unit;
  const { includePrefix } = scope.unit.source;
  const compiled = new Map<string, Template>();
  return (frame) => {
    const { session } = frame.rendering.evaluation;
    const { files, searchPath = [''] } = session.controller;
    const prefixes = searchPath.flatMap((folder) => [`${folder}templates/`, folder]);
    const given = plainStr(defined(evaluate(frame)));
    if (given instanceof LenientUndefined) given.refuse();
    const names = (sequenceItems(given) ?? toList([given])).filter((name) => typeof name === 'string');
    for (const name of names) {
      const path = name.replace(/(?<=^|\/)\.?\//g, '');
      for (const candidate of [includePrefix ?? prefixes[0], ...prefixes].map((prefix) => prefix + path)) {
        const text = files.get(candidate) ?? moreText(session.controller, candidate);
        if (text === undefined) continue;
        const template =
          compiled.get(candidate) ??
          compileTemplate(parseTemplate({ name: candidate, text, includePrefix }, { options }), session);
        compiled.set(candidate, template);
        return template;
      }
    }
    if (mayBeMissing) return undefined;
    failWith(
      'file-not-found',
      `There is no file ${repr(given)}.`,
      didYouMean(names[0] ?? '', namesNear(session.controller, names[0] ?? '', prefixes)) ??
        "Add it to the example's files.",
    );
  };
}

function compileRendering(withContext: boolean, scope: Scope): (frame: Frame) => Rendering {
  if (!withContext) return ({ rendering }) => new Rendering(rendering.evaluation, undefined, false);
  const snapshot = scope.snapshot();
  return (frame) => new Rendering(frame.rendering.evaluation, snapshot(frame), frame.rendering.seesVariables);
}

export function compileInclude(node: IncludeNode, scope: Scope): Executor {
  const find = compileFinder(node.template, scope, node.ignoreMissing);
  const start = compileRendering(node.withContext, scope);
  return (frame, output) => {
    const template = find(frame);
    if (template) nested(() => start(frame).render(template, output));
  };
}

export function compileImport(node: ImportNode, scope: Scope): Executor {
  const find = compileFinder(node.template, scope);
  const start = compileRendering(node.withContext, scope);
  const names = node.names.map(([exported, name]) => ({
    exported,
    name,
    assign: compileTarget({ typename: 'Name', colno: node.colno, name }, scope),
  }));
  return (frame) => {
    const rendering = start(frame);
    const output = new Output(true);
    nested(() => rendering.render(find(frame) as Template, output));
    const module = new Module(rendering, output);
    for (const { exported, name, assign } of names) {
      const value = exported === null ? module : module.attribute(exported);
      assign(frame, value === undefined ? missingValue(`The imported file has no '${exported}'.`) : value);
      frame.rendering.exported?.delete(name);
    }
  };
}

export function compileExtends(node: { template: Expression; colno: number }, scope: Scope): Executor {
  if (!scope.exports) syntaxError(scope.unit.source, node.colno, "'extends' must stand at the top level.");
  const find = compileFinder(node.template, scope);
  scope.unit.mayExtend = true;
  return (frame, output) => {
    const { rendering } = frame;
    if (rendering.parent) failWith('invalid-statement', 'A template can extend only one other.');
    rendering.parent = find(frame) as Template;
    rendering.silenced = output;
    rendering.addBlocks(rendering.parent);
  };
}
