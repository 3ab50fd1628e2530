// Jinja with a default `Environment`: no Ansible, a lenient undefined, and templates that only ever give text.
import { compileOutput } from '../../compile/program.js';
import { compileBare } from '../../compile/template.js';
import { Fault, typeError } from '../../core/errors.js';
import { builtinPlugins } from '../../plugins/index.js';
import { packs as classic } from '../../plugins/variants/classic/packs.generated.js';
import { jinjaNames } from '../../plugins/variants/jinja-names.generated.js';
import { PyIterator } from '../../plugins/variants/jinja2/iterator.js';
import { packs as own } from '../../plugins/variants/jinja2/packs.generated.js';
import { toStr } from '../../python/ops/repr.js';
import { Markup, escape } from '../../python/types/markup.js';
import { plainStr } from '../../python/types/str.js';
import { isTruthy, typeName } from '../../python/types/value.js';
import type { Value } from '../../python/types/value.js';
import type { Context } from '../../runtime/context.js';
import { DeferredJinja } from '../../runtime/deferred.js';
import type { DialectRules } from '../../runtime/dialect.js';
import type { DeferredEvaluator } from '../../runtime/lazy.js';
import type { PluginKind } from '../../runtime/plugin.js';
import { unknownPluginCode } from '../../runtime/registry.js';
import type { Evaluator } from '../../runtime/scope.js';
import type { Expression } from '../../syntax/nodes.js';
import { defaultSyntax } from '../../syntax/options.js';
import { parseExpression, parseTemplate } from '../../syntax/parse.js';
import { classicRules, lenient } from '../shared/classic.js';
import { DialectPlugins } from '../shared/plugins.js';
import { wholeCopy } from '../shared/whole-copy.js';

const SYNTAX = { ...defaultSyntax, trim_blocks: false };
const COUNTERPARTS: Partial<Record<string, string>> = {
  to_json: 'tojson',
  to_nice_json: 'tojson',
  dict2items: 'items',
};

function explain(kind: PluginKind, name: string, fault: Fault): Fault {
  if (!builtinPlugins.find(kind, name) && fault.kind !== 'unsupported') return fault;
  const instead = Object.hasOwn(COUNTERPARTS, name) ? ` The nearest is ${COUNTERPARTS[name]}.` : '';
  const hint = `'${name}' comes with Ansible, and plain Jinja does not have it.${instead}`;
  return new Fault(unknownPluginCode(kind), `There is no ${kind} named '${name}'.`, hint);
}

const copiesByEvaluation = new WeakMap<DeferredEvaluator, Map<unknown, Value>>();

/** No variable is a template, and what a YAML alias names twice is one object. */
function copyData(given: unknown, isPlain: boolean, evaluator: DeferredEvaluator): Value {
  if (given instanceof DeferredJinja) return given.source.text;
  if (typeof given !== 'object') return wholeCopy(given, isPlain && typeof given !== 'string', evaluator);
  const copies = copiesByEvaluation.get(evaluator) ?? new Map<unknown, Value>();
  copiesByEvaluation.set(evaluator, copies);
  if (!copies.has(given)) copies.set(given, wholeCopy(given, isPlain, evaluator));
  return copies.get(given) as Value;
}

function warnIfIterator(value: Value, context: Context): Value {
  if (value instanceof PyIterator)
    context.warn(
      'This is an iterator, which prints as its type and an address.',
      'Add | list to see its items.',
    );
  return value;
}

function isFilterBlock(node: Expression): boolean {
  return node.typename === 'Filter' ? isFilterBlock(node.input) : node.typename === 'Capture';
}

function print(evaluate: Evaluator, node: Expression): Evaluator {
  const needsText = isFilterBlock(node);
  return (frame) => {
    const { evaluation } = frame.rendering;
    const value = warnIfIterator(evaluate(frame), evaluation);
    if (needsText && typeof plainStr(value) !== 'string')
      typeError(`A filter block must give text, not ${typeName(value)}.`, 'Add | string.');
    return toStr(evaluation.autoescapes && !needsText ? escape(value) : value);
  };
}

export const rules: DialectRules = {
  ...classicRules,
  plugins: new DialectPlugins((kind, name) => jinjaNames.has(`${kind} ${name}`), explain, [
    ...classic,
    ...own,
  ]),

  compile(source, mode, compiling) {
    if (mode === 'template' || mode === 'value') {
      const render = compileOutput(parseTemplate(source, { options: SYNTAX }), compiling);
      return (evaluation) => render(evaluation).result() ?? '';
    }
    const program = compileBare(parseExpression(source), compiling);
    return (evaluation) =>
      mode === 'condition' ? isTruthy(program(evaluation)) : warnIfIterator(program(evaluation), evaluation);
  },
  print,
  captured: (written, { autoescapes }) => (autoescapes ? new Markup(toStr(written ?? '')) : (written ?? '')),

  missing: lenient,
  copyData,
  callResult: (result) => result,
};
