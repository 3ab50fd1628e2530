// JSON Schema, with the messages and paths of Python's jsonschema package.
import { Dict, checkLimit, nested, repr, str, toStr, typeName } from '../../kit.js';
import type { Value } from '../../kit.js';
import { findKeyword } from './keywords.js';
import { References } from './references.js';
import { BrokenSchema } from './types.js';
import type { Draft, Site, Violation } from './types.js';

const META_SCHEMA =
  /^(?:http:\/\/json-schema\.org\/draft-0([3467])|https:\/\/json-schema\.org\/draft\/(2019(?=-09)|2020(?=-12))-\d\d)\/schema#?$/;

/** The draft that a schema names in `$schema`. */
function declaredDraft(schema: Value): Draft | undefined {
  const match = schema instanceof Dict && META_SCHEMA.exec(toStr(schema.get('$schema') ?? ''));
  return match ? (Number(match[1] || match[2]) as Draft) : undefined;
}

function under(step: Value | undefined, path: readonly Value[] = []): readonly Value[] {
  return step === undefined ? path : [step, ...path];
}

class SchemaSite implements Site {
  constructor(
    readonly schema: Dict,
    readonly draft: Draft,
    readonly formats: Draft | undefined,
    private readonly references: References,
  ) {}

  enter(schema: Dict): SchemaSite {
    return new SchemaSite(schema, declaredDraft(schema) ?? this.draft, this.formats, this.references);
  }

  resolve(keyword: string): Value {
    return this.references.resolve(this.schema, keyword, str.coerce(this.schema.require(keyword), keyword));
  }

  accepts(instance: Value, schema: Value): boolean {
    return typeof schema === 'boolean' ? schema : this.descend(instance, schema).length === 0;
  }

  descend(instance: Value, schema: Value, dataStep?: Value, schemaStep?: Value): Violation[] {
    if (!(schema instanceof Dict)) return applyBoolean(instance, schema);
    return nested(() => this.enter(schema).apply(instance)).map((found) => ({
      ...found,
      path: under(dataStep, found.path),
      schemaPath: under(schemaStep, found.schemaPath),
    }));
  }

  apply(instance: Value): Violation[] {
    const { schema, draft } = this;
    // Up to draft 7, a reference hides the keywords beside it.
    const keywords = draft <= 7 && schema.has('$ref') ? ['$ref'] : schema.keys().map(toStr);
    return keywords.flatMap((keyword) => {
      const expected = schema.require(keyword);
      const findings = findKeyword(keyword, draft)?.(expected, instance, this) ?? [];
      checkLimit('list', findings.length);
      return findings.map((finding) => {
        const found = typeof finding === 'string' ? { message: finding } : finding;
        const schemaPath = under(
          keyword === 'if' || keyword === '$ref' ? undefined : keyword,
          found.schemaPath,
        );
        return { keyword, expected, schema, instance, path: [], ...found, schemaPath };
      });
    });
  }
}

function applyBoolean(instance: Value, schema: Value): Violation[] {
  if (typeof schema !== 'boolean')
    throw new BrokenSchema(`'${typeName(schema)}' object has no attribute 'get'`);
  if (schema) return [];
  const message = `False schema does not allow ${repr(instance)}`;
  return [{ message, keyword: null, expected: null, schema, instance, path: [], schemaPath: [] }];
}

/** Every way in which JSON data breaks a schema. The draft is the one given, or else the schema's, or the latest. */
export function violations(
  instance: Value,
  schema: Value,
  given: Draft | undefined,
  checksFormats: boolean,
): Violation[] {
  if (!(schema instanceof Dict)) return applyBoolean(instance, schema);
  const draft = given ?? declaredDraft(schema) ?? 2020;
  return new SchemaSite(
    schema,
    draft,
    checksFormats ? draft : undefined,
    new References(schema, draft),
  ).apply(instance);
}
