import { Declaration, OnDemand, any, argumentError, filter, keywords, lookup, rest, test } from '../kit.js';
import type { Context, Keywords, Value } from '../kit.js';
import { choice } from './argument-spec.js';

const ENGINES = {
  'ansible.utils.jsonschema': new OnDemand(() => import('./schema-engine.js')),
  'ansible.utils.config': new OnDemand(() => import('./config-engine.js')),
};

const engine = choice('ansible.utils.jsonschema', 'ansible.utils.config').default('ansible.utils.jsonschema');
const PARAMS = { data: any, criteria: any, ignored: rest, engine, options: keywords };

interface Request {
  data: Value;
  criteria: Value;
  engine: keyof typeof ENGINES;
  options: Keywords;
}

function problems({ data, criteria, engine, options }: Request, context: Context): Value[] {
  return ENGINES[engine].get().check(data, criteria, options, context);
}

function criteriaByPosition({ kind, names, params, call }: Declaration): Declaration {
  return new Declaration(kind, names, params, (context, args, given) => {
    if (args.length < 2)
      argumentError("'criteria' must be given by position", 'Only the test takes it as criteria=….');
    return call(context, args, given);
  });
}

/**
 * Lists the ways in which data breaks a JSON Schema, or each of a list of them. The options are `draft` (`draft3`,
 * `draft4`, `draft6`, `draft7`, `2019-09` or `2020-12`) and `check_format`. With the engine `ansible.utils.config`,
 * the data is text and the criteria are rules, each with a `name`, a pattern as its `rule`, and an `action`.
 * @example {'mtu': 99} | ansible.utils.validate({'properties': {'mtu': {'minimum': 576}}}) | map(attribute='message')
 *   => ['99 is less than the minimum of 576']
 */
export const validate = criteriaByPosition(filter('validate', PARAMS, problems));

/**
 * Lists the ways in which data breaks its criteria, as the filter of this name does.
 * @example lookup('ansible.utils.validate', {}, {'required': ['mtu']}).message => "'mtu' is a required property"
 */
export const validateLookup = criteriaByPosition(lookup('validate', PARAMS, problems));

/**
 * Whether data meets its criteria, which must be given by keyword. See the filter of this name.
 * @example {'mtu': 1500} is ansible.utils.validate(criteria={'required': ['mtu']}) => True
 */
export const validateTest = test(
  'validate',
  { data: any, ignored: rest, criteria: any, engine, options: keywords },
  (request, context) => problems(request, context).length === 0,
);
