import { rules as jinja } from '../../dialects/jinja2/index.js';
import { withDialect } from '../../runtime/dialect.js';
import type { DialectRules } from '../../runtime/dialect.js';
import { Evaluation } from '../../runtime/evaluation.js';
import { Entry, Registry, unknownPluginCode } from '../../runtime/registry.js';
import type { Program, Session } from '../../runtime/session.js';
import { Warnings } from '../../runtime/warnings.js';
import { isTemplate } from '../../syntax/options.js';
import { Dict, Fault, filter, isAnsibleError, maybeUndefined, repr, toStr, truthy } from '../kit.js';
import type { Controller, Value } from '../kit.js';
import { literalOrText } from '../shared/literal-eval.js';

/** Plain Jinja, in which using what is missing is an error. */
const STRICT_JINJA: DialectRules = { ...jinja, missing: (marker) => marker };

const ternary = filter(
  'ternary',
  { value: truthy, true_val: maybeUndefined, false_val: maybeUndefined },
  ({ value, true_val, false_val }) => (value ? true_val : false_val),
);

function plainRegistry(): Registry {
  const hint = "A spec file has only Jinja's own filters and tests, and ternary.";
  const registry = new Registry(
    (kind, name) => new Fault(unknownPluginCode(kind), `There is no ${kind} '${name}'.`, hint),
    jinja.plugins,
  );
  registry.add('filter', 'ternary', new Entry(() => ternary));
  return registry;
}

/** The Jinja of a spec file, which is not Ansible's: it sees none of the play's variables, and makes only text. */
export class SpecJinja {
  private readonly session: Session;
  private readonly compiled = new Map<string, Program>();

  constructor(controller: Controller) {
    this.session = {
      controller,
      registry: plainRegistry(),
      warnings: new Warnings(),
      steps: undefined,
      options: {},
      details: {},
    };
  }

  /** A template's text, read back as a Python literal where it is one. Anything else stays as it is. */
  evaluate(template: Value, variables: Dict): Value {
    if (typeof template !== 'string' || !isTemplate(template)) return template;
    try {
      const text = withDialect(STRICT_JINJA, () =>
        toStr(this.compile(template)(new Evaluation(this.session, [variables]))),
      );
      return text ? literalOrText(text) : null;
    } catch (error) {
      if (!isAnsibleError(error)) throw error;
      throw error.inContext(`in the spec's ${repr(template)}: `);
    }
  }

  private compile(text: string): Program {
    const program =
      this.compiled.get(text) ?? jinja.compile({ name: 'spec', text }, 'template', this.session);
    this.compiled.set(text, program);
    return program;
  }
}
