import { compileProgram } from '../../compile/program.js';
import { compileTemplate } from '../../compile/template.js';
import { Evaluation } from '../../runtime/evaluation.js';
import { Output } from '../../runtime/output.js';
import { Entry, Registry, unknownPluginCode } from '../../runtime/registry.js';
import { Rendering } from '../../runtime/rendering.js';
import type { Template } from '../../runtime/rendering.js';
import type { Session } from '../../runtime/session.js';
import { Warnings } from '../../runtime/warnings.js';
import { defaultSyntax, isTemplate } from '../../syntax/options.js';
import { parseTemplate } from '../../syntax/parse.js';
import { builtinPlugins } from '../index.js';
import {
  Dict,
  Fault,
  filter,
  isAnsibleError,
  maybeUndefined,
  repr,
  toStr,
  truthy,
  undefinedVariable,
} from '../kit.js';
import type { Controller, PluginKind, Value } from '../kit.js';
import { literalOrText } from '../shared/literal-eval.js';

const JINJA_NAMES: [PluginKind, string][] = [
  [
    'filter',
    `abs attr batch capitalize center count d default dictsort e escape filesizeformat first float forceescape
    format groupby indent int items join last length list lower map max min pprint random reject rejectattr
    replace reverse round safe select selectattr slice sort string striptags sum title tojson trim truncate
    unique upper urlencode urlize wordcount wordwrap xmlattr`,
  ],
  [
    'test',
    `!= < <= == > >= boolean callable defined divisibleby eq equalto escaped even false filter float ge
    greaterthan gt in integer iterable le lessthan lower lt mapping ne none number odd sameas sequence string
    test true undefined upper`,
  ],
  ['function', 'cycler dict joiner lipsum namespace range'],
];
const PLAIN_SYNTAX = { ...defaultSyntax, trim_blocks: false };
const NO_OMIT = Dict.of({ omit: undefinedVariable('omit') });

const ternary = filter(
  'ternary',
  { value: truthy, true_val: maybeUndefined, false_val: maybeUndefined },
  ({ value, true_val, false_val }) => (value ? true_val : false_val),
);

function plainRegistry(): Registry {
  const hint = "A spec file has only Jinja's own filters and tests, and ternary.";
  const registry = new Registry(
    (kind, name) => new Fault(unknownPluginCode(kind), `There is no ${kind} '${name}'.`, hint),
  );
  for (const [kind, names] of JINJA_NAMES) {
    for (const name of names.split(/\s+/)) {
      const entry = builtinPlugins.find(kind, name);
      if (entry) registry.add(kind, name, entry);
    }
  }
  registry.add('filter', 'ternary', new Entry(() => ternary));
  return registry;
}

/** Plain Jinja prints every value, None too. */
class TextOutput extends Output {
  override emit(value: Value): void {
    this.write(toStr(value));
  }
}

/** The Jinja of a spec file, which is not Ansible's: it sees none of the play's variables, and makes only text. */
export class SpecJinja {
  private readonly session: Session;
  private readonly compiled = new Map<string, Template>();

  constructor(controller: Controller) {
    this.session = {
      controller,
      registry: plainRegistry(),
      warnings: new Warnings(),
      steps: undefined,
      options: {},
      details: {},
      compile: compileProgram,
    };
  }

  /** A template's text, read back as a Python literal where it is one. Anything else stays as it is. */
  evaluate(template: Value, variables: Dict): Value {
    if (typeof template !== 'string' || !isTemplate(template)) return template;
    try {
      const output = new TextOutput();
      new Rendering(new Evaluation(this.session, [variables, NO_OMIT])).render(
        this.compile(template),
        output,
      );
      const text = toStr(output.result() ?? '');
      return text ? literalOrText(text) : null;
    } catch (error) {
      if (!isAnsibleError(error)) throw error;
      throw error.inContext(`in the spec's ${repr(template)}: `);
    }
  }

  private compile(text: string): Template {
    const template =
      this.compiled.get(text) ??
      compileTemplate(parseTemplate({ name: 'spec', text }, { options: PLAIN_SYNTAX }), this.session);
    this.compiled.set(text, template);
    return template;
  }
}
