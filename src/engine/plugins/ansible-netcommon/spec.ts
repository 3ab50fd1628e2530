import { loadYaml } from '../../yaml/load.js';
import { Dict, Fault, attempt, dict, isTruthy, toStr } from '../kit.js';
import type { Context, Source, Value } from '../kit.js';
import { readParserFile } from './parser-file.js';
import { SpecJinja } from './spec-jinja.js';

/** One of the `keys` of a spec file: how to make a value from the items that are found. */
export class SpecKey {
  /** Its `value`, evaluated with the spec's `vars`. If that fails it stays, to be evaluated with an item. */
  readonly shape: Value;

  constructor(
    readonly name: Value,
    readonly settings: Dict,
    private readonly jinja: SpecJinja,
    variables: Dict,
  ) {
    const given = settings.require('value');
    const evaluated = attempt(() => jinja.evaluate(given, variables));
    this.shape = evaluated === undefined ? given : evaluated;
  }

  get isKeyed(): boolean {
    return this.shape instanceof Dict && this.shape.has('key');
  }

  /** The shape, filled in for an item. Of a dict, only the values at the top are templates. */
  fill(item: Value, shape = this.shape): Value {
    const variables = Dict.of({ item });
    if (!(shape instanceof Dict)) return this.jinja.evaluate(shape, variables);
    return new Dict(shape.entries().map(([key, value]) => [key, this.jinja.evaluate(value, variables)]));
  }

  /** The `key` and the `values` of a keyed shape, filled in for an item. */
  fillEntry(item: Value): [Value, Value] {
    const shape = dict.coerce(this.shape, 'value');
    return [
      this.fill(item, shape.require('key')),
      this.fill(item, dict.coerce(shape.require('values'), 'values')),
    ];
  }

  /** A list, or for a keyed shape a dict. `when` judges what was made of an item, not the item. */
  collect(items: readonly Value[]): Value {
    if (!this.isKeyed) return items.map((item) => this.fill(item)).filter((made) => this.accepts(made));
    const entries = items.map((item) => this.fillEntry(item));
    return new Dict(entries.filter(([key, value]) => this.accepts(Dict.of({ key, value }))));
  }

  private accepts(made: Value): boolean {
    const when = this.settings.get('when') ?? null;
    return !isTruthy(when) || this.fill(made, `{% if ${toStr(when)} %}True{% endif %}`) === true;
  }
}

function load(file: Source): Dict {
  try {
    return dict.coerce(loadYaml(file), file.name);
  } catch (error) {
    if (!(error instanceof Fault) || error.kind !== 'vars') throw error;
    throw error.with({ kind: 'runtime' });
  }
}

export function* readSpec(context: Context, path: string): Generator<SpecKey> {
  const spec = load(readParserFile(context, path));
  const jinja = new SpecJinja(context.controller);
  const variables = spec.get('vars');
  for (const [name, settings] of dict.coerce(spec.require('keys'), 'keys').entries())
    yield new SpecKey(
      name,
      dict.coerce(settings, toStr(name)),
      jinja,
      variables instanceof Dict ? variables : new Dict(),
    );
}
