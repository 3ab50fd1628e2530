// Which names some Jinja uses, and what it does with each.
import type { Arguments, Expression, Statement, Target, YamlNode } from '../../engine/index.js';
import { expressionTree, templateTree } from '../parse.js';
import { hasTags } from '../tags.js';
import { stringsIn } from '../yaml.js';
import { Shape, literalOf } from './shape.js';
import type { Call } from './shape.js';

/** The names that are no variables of the page, because a loop or a `set` has bound them. */
export type Locals = Map<string, Shape>;

/** Tells what each use says of a value. Only samples need that. A filter and a method give the shape of their result. */
export interface Inference {
  filter(input: Shape, call: Call): Shape;
  test(input: Shape, call: Call): void;
  method(target: Shape, call: Call): Shape;
  operator(left: Shape, operator: string, right: Shape): void;
}

/** A lookup that reads the machine: `env` or `file`. */
export interface Lookup extends Call {
  result: Shape;
}

/** The filters that call another plugin: its kind, and the argument that names it. */
const CALLERS: Partial<Record<string, [string, number]>> = {
  map: ['filter', 0],
  select: ['test', 0],
  reject: ['test', 0],
  selectattr: ['test', 1],
  rejectattr: ['test', 1],
};
const LOOKUP = /^(?:lookup|query|q)$/;
const READS_ANY_VARIABLE = /(?:^|\.)(?:vars|varnames|merge_variables)$/;
/** Jinja binds these itself. */
const IMPLICIT = ['loop', 'caller', 'varargs', 'kwargs', 'self', 'super', 'omit'];

const shortName = (plugin: string): string => plugin.replace(/^ansible\.(?:builtin|legacy)\./, '');

export class Usage {
  /** In the order of their first use. */
  readonly names = new Map<string, Shape>();
  /** Every text that is written out, any of which may be the name of a file. */
  readonly texts = new Set<string>();
  /** Whether it looks variables up by a name that it works out. */
  readsAnyVariable = false;
  /** Those that it calls, such as `filter unique`, as they are written but for `ansible.builtin.`. */
  readonly plugins = new Set<string>();
  readonly lookups: Lookup[] = [];
  /** The groups of which it asks whether the host is in them. */
  readonly groups = new Set<string>();

  constructor(private readonly inference?: Inference) {}

  addLookup(written: string, args: Shape[], keywords = new Map<string, Shape>()): Shape {
    const name = shortName(written);
    const result = name === 'dict' && args[0] ? args[0].asItems() : new Shape();
    this.plugins.add(`lookup ${name}`);
    this.readsAnyVariable ||= READS_ANY_VARIABLE.test(name);
    if (name === 'inventory_hostnames') this.variable('groups', new Map());
    if (name === 'env' || name === 'file') this.lookups.push({ name, args, keywords, result });
    return result;
  }

  /** Gives the shape of the value, where that is one lone expression's. */
  addTemplate(text: string, locals: Locals = new Map()): Shape {
    if (!hasTags(text)) this.texts.add(text);
    const tree = (hasTags(text) && templateTree(text)) || [];
    const [first] = tree;
    if (tree.length === 1 && first.typename === 'Print') return this.expression(first.value, locals);
    this.statements(tree, new Map(locals));
    return new Shape();
  }

  addExpression(text: string, locals: Locals = new Map()): Shape {
    const tree = expressionTree(text);
    return tree ? this.expression(tree, locals) : this.addTemplate(text, locals);
  }

  private bind(target: Target, shape: Shape, locals: Locals): void {
    if (target.typename === 'Name') locals.set(target.name, shape);
    if (target.typename === 'Unpack')
      target.items.forEach((item, at) => this.bind(item, shape.atIndex(at), locals));
  }

  private statements(body: readonly Statement[], locals: Locals): void {
    for (const statement of body) this.statement(statement, locals);
  }

  private statement(node: Statement, locals: Locals): void {
    const read = (expression: Expression) => this.expression(expression, locals);
    const inner = new Map(locals);
    switch (node.typename) {
      case 'Print':
        return void read(node.value);
      case 'Set':
        return this.bind(node.target, read(node.value), locals);
      case 'If':
        for (const { test, body } of node.branches) {
          read(test).isCondition = true;
          this.statements(body, locals);
        }
        return this.statements(node.otherwise, locals);
      case 'For':
        this.bind(node.target, read(node.items).eachItem(), inner);
        if (node.test) this.expression(node.test, inner).isCondition = true;
        return this.statements([...node.body, ...node.otherwise], inner);
      case 'With':
        for (const [target, value] of node.bindings) this.bind(target, read(value), inner);
        return this.statements(node.body, inner);
      case 'Block':
      case 'Autoescape':
        return this.statements(node.body, inner);
      case 'Import':
        for (const [, local] of node.names) locals.set(local, new Shape());
        return void (read(node.template).isOpaque = true);
      case 'Include':
      case 'Extends':
        return void (read(node.template).isOpaque = true);
    }
  }

  private call(
    name: string,
    { positional, keywords, spread, spreadKeywords }: Arguments,
    locals: Locals,
  ): Call {
    const read = (expression: Expression) => this.expression(expression, locals);
    if (spread) read(spread).eachItem();
    if (spreadKeywords) read(spreadKeywords).isOpaque = true;
    return {
      name,
      args: positional.map(read),
      keywords: new Map(keywords.map(([key, value]) => [key, read(value)])),
    };
  }

  private variable(name: string, locals: Locals): Shape {
    this.readsAnyVariable ||= name === 'vars';
    if (locals.has(name) || IMPLICIT.includes(name)) return locals.get(name) ?? new Shape();
    if (!this.names.has(name)) this.names.set(name, new Shape(name));
    return this.names.get(name)!;
  }

  private functionCall(callee: Expression, given: Arguments, locals: Locals): Shape {
    if (callee.typename === 'Attribute') {
      const [target, call] = [this.expression(callee.target, locals), this.call(callee.name, given, locals)];
      return this.inference?.method(target, call) ?? new Shape();
    }
    const call = this.call(callee.typename === 'Name' ? callee.name : '', given, locals);
    const { name, args, keywords } = call;
    Object.assign(this.expression(callee, locals), { isCalled: true }).expand?.(call);
    if (name === 'range') for (const shape of args) shape.type = 'number';
    if (name === 'loop') for (const shape of args) shape.type = 'empty';
    return LOOKUP.test(name)
      ? this.addLookup(String(args[0]?.literal), args.slice(1), keywords)
      : new Shape();
  }

  private plugin(node: Extract<Expression, { typename: 'Filter' | 'Test' }>, locals: Locals): Shape {
    const name = shortName(node.name);
    const [input, call] = [this.expression(node.input, locals), this.call(name, node.args, locals)];
    this.plugins.add(`${node.typename.toLowerCase()} ${name}`);
    const [kind, position] = (Object.hasOwn(CALLERS, name) && CALLERS[name]) || [];
    const called = call.args[position!]?.literal;
    if (called) this.plugins.add(`${kind} ${shortName(String(called))}`);
    if (/^(?:default|d|mandatory|(?:un)?defined)$/.test(name)) {
      input.isOptional = true;
      return node.typename === 'Test' ? new Shape() : input;
    }
    return this.inference?.[node.typename === 'Test' ? 'test' : 'filter'](input, call) ?? new Shape();
  }

  private operator(left: Shape, operator: string, right: Shape): void {
    if (right.name === 'group_names' && typeof left.literal === 'string') this.groups.add(left.literal);
    if (left.name === 'inventory_hostname' && this.names.get('groups')?.keys.get(right.name) === right)
      this.groups.add(right.name);
    // A part of a text is no file's name.
    for (const { literal } of [left, right]) this.texts.delete(literal as string);
    this.inference?.operator(left, operator, right);
  }

  private expression(node: Expression, locals: Locals): Shape {
    const read = (expression: Expression) => this.expression(expression, locals);
    const made = new Shape();
    made.literal = literalOf(node);
    if (typeof made.literal === 'string') this.texts.add(made.literal);
    switch (node.typename) {
      case 'Name':
        return this.variable(node.name, locals);
      case 'Attribute':
        return read(node.target).atKey(node.name);
      case 'Item':
        return read(node.target).at(read(node.key));
      case 'Slice':
        node.bounds.forEach(read);
        return read(node.target).asList();
      case 'Filter':
      case 'Test':
        return this.plugin(node, locals);
      case 'Call':
        return this.functionCall(node.callee, node.args, locals);
      case 'Compare':
        for (const { operator, operand } of node.rest)
          this.operator(read(node.first), operator, read(operand));
        break;
      case 'Binary':
      case 'Pow':
        made.operands = [read(node.left), read(node.right)];
        this.operator(made.operands[0], node.typename === 'Pow' ? '**' : node.operator, made.operands[1]);
        break;
      case 'Unary':
        read(node.target).type = 'number';
        break;
      case 'Not':
        Object.assign(read(node.target), { isCondition: true }).isNegated ??= true;
        break;
      case 'And':
      case 'Or':
        for (const side of [node.left, node.right]) read(side).isCondition = true;
        break;
      case 'InlineIf':
        read(node.test).isCondition = true;
        if (node.otherwise) read(node.otherwise);
        return read(node.then);
      case 'List':
      case 'Tuple':
      case 'Concat':
        made.elements = node.items.map(read);
        break;
      case 'Dict':
        node.pairs.flat().forEach(read);
        break;
      case 'Capture':
        this.statements(node.body, new Map(locals));
        break;
      case 'Macro':
        this.macro(node, made, locals);
    }
    return made;
  }

  private macro(
    { name, parameters, body }: Extract<Expression, { typename: 'Macro' }>,
    made: Shape,
    locals: Locals,
  ): void {
    const expand = (call?: Call) => {
      // A macro may call itself.
      made.expand = undefined;
      const inner = new Map([...locals, ...(call?.keywords ?? [])]).set(name ?? '', made);
      parameters.forEach(({ name, fallback }, at) => {
        if (fallback) this.expression(fallback, locals);
        inner.set(name, call?.args[at] ?? call?.keywords.get(name) ?? new Shape());
      });
      this.statements(body, inner);
      // Reading it for each call would take too long where macros call each other.
      if (!call) made.expand = expand;
    };
    expand();
  }
}

/** The variables that a template reads. */
export function namesIn(template: string): Set<string> {
  const usage = new Usage();
  usage.addTemplate(template);
  return new Set(usage.names.keys());
}

export function addYaml(usage: Usage, node: YamlNode, locals?: Locals): Shape {
  const shapes = stringsIn(node).map(({ text, tag }) =>
    tag === '!jinja' ? usage.addExpression(text, locals) : usage.addTemplate(text, locals),
  );
  return node.kind === 'str' && shapes[0] ? shapes[0] : new Shape();
}

/** A walk through tasks, which goes on in the files that they include. */
export class Walk {
  /** What the tasks have set so far, which holds to the end of the playbook. */
  readonly facts: Locals = new Map();
  readonly registered = new Map<string, Shape['registeredBy']>();

  /** `follow` is told of each task with its variables, to walk the files that it names. */
  constructor(
    readonly usage = new Usage(),
    readonly follow?: (names: string[], locals: Locals) => void,
  ) {}
}
