import { dumps } from '../../python/stdlib/json/dumps.js';
import { loads } from '../../python/stdlib/json/loads.js';
import { Dict, Fault, compare, failWith, toStr } from '../kit.js';
import type { Context, Keywords, Value } from '../kit.js';
import { asBool, choice } from './argument-spec.js';
import { BrokenSchema } from './json-schema/types.js';
import type { Violation } from './json-schema/types.js';
import { violations } from './json-schema/validator.js';

const DRAFTS = { draft3: 3, draft4: 4, draft6: 6, draft7: 7, '2019-09': 2019, '2020-12': 2020 } as const;
const draftName = choice(...(Object.keys(DRAFTS) as (keyof typeof DRAFTS)[]));

/** Text is read as JSON, and anything else becomes what it would be in JSON. */
function asJson(value: Value, name: string): Value {
  try {
    return loads(typeof value === 'string' ? value : dumps(value));
  } catch (error) {
    if (!(error instanceof Fault) || error.kind !== 'runtime') throw error;
    failWith('unreadable-text', `'${name}' is not valid JSON: ${error.message}`);
  }
}

function report({ message, path, schemaPath, schema, expected, keyword, instance }: Violation): Dict {
  return Dict.of({
    message,
    data_path: path.map(toStr).join('.'),
    json_path: `$${path.map((step) => (typeof step === 'string' ? `.${step}` : `[${toStr(step)}]`)).join('')}`,
    schema_path: schemaPath.map(toStr).join('.'),
    relative_schema: schema,
    expected,
    validator: keyword,
    found: instance,
  });
}

/** The `ansible.utils.jsonschema` engine. Its options are keywords, or else variables. */
export function check(data: Value, criteria: Value, options: Keywords, context: Context): Value[] {
  const option = (name: string): Value | undefined =>
    options.has(name) ? options.get(name) : context.variable(`ansible_validate_jsonschema_${name}`);
  const [draftOption, formatOption = true] = [option('draft'), option('check_format')];
  const draft = draftOption === undefined ? undefined : DRAFTS[draftName.coerce(draftOption, 'draft')];
  const checksFormats = asBool.coerce(formatOption, 'check_format');
  const instance = asJson(data, 'data');
  const read = asJson(criteria, 'criteria');
  const schemas =
    criteria === null ? [] : Array.isArray(read) && typeof criteria !== 'string' ? read : [read];
  try {
    return schemas.flatMap((schema) =>
      violations(instance, schema, draft, checksFormats)
        .sort((a, b) => compare([...a.path], [...b.path]))
        .map(report),
    );
  } catch (error) {
    if (!(error instanceof BrokenSchema)) throw error;
    context.warn(
      'The schema is faulty, so nothing was validated.',
      'Ansible gives the fault as the only error.',
    );
    return [error.message];
  }
}
