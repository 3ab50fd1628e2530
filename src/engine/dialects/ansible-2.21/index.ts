// Templating since ansible-core 2.19: values keep their types, and failures travel as values.
import { asFile } from '../../compile/program.js';
import { compileBare } from '../../compile/template.js';
import { failWith } from '../../core/errors.js';
import { OnDemand } from '../../core/on-demand.js';
import { builtinPlugins } from '../../plugins/index.js';
import { getAttribute } from '../../python/ops/attributes.js';
import { toList, toListWithMarkers } from '../../python/ops/iterate.js';
import { copyIfLiteral } from '../../python/types/literals.js';
import { Range } from '../../python/types/range.js';
import { plainStr } from '../../python/types/str.js';
import { Tuple } from '../../python/types/tuple.js';
import type { DialectRules } from '../../runtime/dialect.js';
import { lazy } from '../../runtime/lazy.js';
import { LenientUndefined, omit } from '../../runtime/special-values.js';
import { defaultSyntax, isTemplate } from '../../syntax/options.js';
import { parseExpression, parseTemplate } from '../../syntax/parse.js';
import { compileText } from './text.js';

const conditions = new OnDemand(() => import('./conditions.js'));

const STORAGE_HINTS: Partial<Record<string, string>> = {
  range: 'Add | list.',
  timedelta: 'Use its .total_seconds() or .days, or add | string.',
  builtin_function_or_method:
    "Call it with (), or write ['name'] to get a key that has the name of a method.",
};

function refuseNoElse(): never {
  failWith(
    'not-storable',
    'The inline if was false and has no else, so it has no value.',
    "Add one, such as: else ''",
  );
}

const same = <T>(value: T): T => value;

export const ansible221: DialectRules = {
  release: '2.21.6',
  plugins: builtinPlugins,
  tasks: {},
  omit,

  compile(source, mode, compiling, options = defaultSyntax) {
    if (mode === 'condition') return conditions.get().compileCondition(source, compiling);
    if (mode === 'expression') return compileBare(parseExpression(source), compiling);
    if (!isTemplate(source.text, options)) return () => source.text;
    const parsed = parseTemplate(source, { options, header: 'strict', rawStrings: mode === 'value' });
    const program = compileText(source, parsed, compiling, options.newline_sequence);
    return mode === 'value' ? program : asFile(program);
  },
  lone: { mode: 'expression', compile: compileBare },
  print: same,
  captured: same,

  missing: same,
  noElse: () => new LenientUndefined(refuseNoElse),
  failed: same,

  copyData: lazy,
  attribute: getAttribute,
  callResult: (result) => (result instanceof Range ? [...toList(result)] : copyIfLiteral(result)),
  stored(value, copy) {
    const { typeName } = value;
    if (plainStr(value) !== value) return copy(plainStr(value));
    if (value.toPlain) return value;
    if (value instanceof Tuple || typeName === 'set') return copy([...toListWithMarkers(value)]);
    if (value instanceof LenientUndefined) value.refuse();
    failWith('not-storable', `Ansible cannot store a value of type '${typeName}'.`, STORAGE_HINTS[typeName]);
  },

  copiesLiterals: true,
  isStrictInBlockCalls: true,
  deprecatesNestedTemplates: true,
};
