import type { BinaryOperator, Value } from '../python/types/value.js';

/** The shape of nunjucks's nodes, some of which are in the tree. `colno` is the offset in the text. */
type Node<Name extends string, Fields> = Name extends string
  ? { typename: Name; colno: number } & Fields
  : never;

export interface Arguments {
  positional: Expression[];
  keywords: [name: string, value: Expression][];
  /** `*args` */
  spread?: Expression;
  /** `**kwargs` */
  spreadKeywords?: Expression;
}

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=' | 'in' | 'not in';

export interface Compared {
  operator: Comparison;
  operand: Expression;
}

export type CallNode = Node<'Call', { callee: Expression; args: Arguments }>;

/** `start` is where the chain's input starts, `pipe` is this filter's `|`, and `end` is past its arguments. */
export type FilterNode = Node<
  'Filter',
  { name: string; input: Expression; args: Arguments; start: number; pipe: number; end: number }
>;

export type Expression =
  | Node<'Literal', { value: Value }>
  | Node<'Name', { name: string }>
  | Node<'List' | 'Tuple' | 'Concat', { items: Expression[] }>
  | Node<'Dict', { pairs: [key: Expression, value: Expression][] }>
  | Node<'Attribute', { target: Expression; name: string }>
  | Node<'Item', { target: Expression; key: Expression }>
  | Node<'Slice', { target: Expression; bounds: Expression[] }>
  | Node<'Not', { target: Expression }>
  | Node<'Unary', { operator: '-' | '+'; target: Expression }>
  | Node<'And' | 'Or' | 'Pow', { left: Expression; right: Expression }>
  | Node<'Binary', { operator: BinaryOperator; left: Expression; right: Expression }>
  | Node<'Compare', { first: Expression; rest: Compared[] }>
  | Node<'InlineIf', { test: Expression; then: Expression; otherwise?: Expression }>
  | Node<'Test', { name: string; input: Expression; args: Arguments }>
  /** What a `set`, `filter` or `call` block's body gives. */
  | Node<'Capture', { body: Statement[] }>
  | MacroNode
  | CallNode
  | FilterNode;

export type Target =
  | Node<'Name', { name: string }>
  | Node<'Field', { name: string; field: string }>
  | Node<'Unpack', { items: Target[] }>;

export interface Parameter {
  name: string;
  fallback?: Expression;
}

/** A macro as a value. A `call` block's has no name. */
export type MacroNode = Node<'Macro', { name: string | null; parameters: Parameter[]; body: Statement[] }>;

export type ForNode = Node<
  'For',
  {
    target: Target;
    items: Expression;
    test?: Expression;
    recursive: boolean;
    body: Statement[];
    otherwise: Statement[];
  }
>;

export type BlockNode = Node<
  'Block',
  { name: string; scoped: boolean; required: boolean; body: Statement[] }
>;

export type IncludeNode = Node<
  'Include',
  { template: Expression; ignoreMissing: boolean; withContext: boolean }
>;

/** `names` pairs each export with its local name. An export of null is the module itself. */
export type ImportNode = Node<
  'Import',
  { template: Expression; names: [exported: string | null, local: string][]; withContext: boolean }
>;

export interface Branch {
  test: Expression;
  body: Statement[];
}

export type Statement =
  | Node<'Text', { text: string }>
  | Node<'Print', { value: Expression }>
  | Node<'If', { branches: Branch[]; otherwise: Statement[] }>
  | Node<'Set', { target: Target; value: Expression }>
  | Node<'Autoescape', { setting: Expression; body: Statement[] }>
  | Node<'With', { bindings: [Target, Expression][]; body: Statement[] }>
  | Node<'Extends', { template: Expression }>
  | ForNode
  | BlockNode
  | IncludeNode
  | ImportNode;
