// Which names some Jinja uses, and what it does with each.
import type { Arguments, Expression, Statement, Target } from '../../engine/index.js';
import { expressionTree, templateTree } from '../parse.js';
import { hasTags } from '../tags.js';
import { Shape, literalOf } from './shape.js';
import { throughFilter, throughMethod, throughTest } from './through.js';
import type { Call } from './through.js';

/** The names that are no variables of the page, because a loop or a `set` has bound them. */
export type Locals = Map<string, Shape>;

const LOOKUP = /^(?:lookup|query|q)$/;
const READS_ANY_VARIABLE = /(?:^|\.)(?:vars|varnames|merge_variables)$/;
/** Jinja binds these itself. */
const IMPLICIT = ['loop', 'caller', 'varargs', 'kwargs', 'self', 'super', 'omit'];

export class Usage {
  /** In the order of their first use. */
  readonly names = new Map<string, Shape>();
  /** Every text that is written out, any of which may be the name of a file. */
  readonly texts = new Set<string>();
  /** Whether it looks variables up by a name that it works out. */
  readsAnyVariable = false;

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

  private functionCall(callee: Expression, args: Arguments, locals: Locals): Shape {
    if (callee.typename === 'Attribute')
      return throughMethod(this.expression(callee.target, locals), this.call(callee.name, args, locals));
    const { name, args: shapes } = this.call(callee.typename === 'Name' ? callee.name : '', args, locals);
    this.expression(callee, locals).isCalled = true;
    if (name === 'range') for (const shape of shapes) shape.type = 'number';
    if (name === 'loop') for (const shape of shapes) shape.type = 'empty';
    if (!LOOKUP.test(name)) return new Shape();
    const lookup = String(shapes[0]?.literal);
    this.readsAnyVariable ||= READS_ANY_VARIABLE.test(lookup);
    if (lookup.endsWith('inventory_hostnames')) this.variable('groups', locals);
    return /(?:^|\.)dict$/.test(lookup) && shapes[1] ? shapes[1].asItems() : new Shape();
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
        return throughFilter(read(node.input), this.call(node.name, node.args, locals));
      case 'Test':
        throughTest(read(node.input), this.call(node.name, node.args, locals));
        break;
      case 'Call':
        return this.functionCall(node.callee, node.args, locals);
      case 'Compare':
        for (const { operator, operand } of node.rest) read(node.first).compare(operator, read(operand));
        break;
      case 'Binary':
      case 'Pow':
        read(node.left).operate(node.typename === 'Pow' ? '**' : node.operator, read(node.right));
        break;
      case 'Unary':
        read(node.target).type = 'number';
        break;
      case 'Not':
        read(node.target).isCondition = true;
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
    const inner = new Map(locals).set(name ?? '', made);
    for (const parameter of parameters) {
      if (parameter.fallback) this.expression(parameter.fallback, locals);
      inner.set(parameter.name, new Shape());
    }
    this.statements(body, inner);
  }
}
