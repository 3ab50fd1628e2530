import { Fault } from '../../kit.js';
import type { Dict, Value } from '../../kit.js';

/** A draft by its number, or from 2019 on by its year. */
export type Draft = 3 | 4 | 6 | 7 | 2019 | 2020;

/** The keyword that data broke, in the schema that holds it. */
interface Rule {
  readonly keyword: string | null;
  readonly expected: Value;
  readonly schema: Value;
  readonly instance: Value;
}

export interface Violation extends Rule {
  readonly message: string;
  readonly path: readonly Value[];
  readonly schemaPath: readonly Value[];
}

/** One schema, as it is being applied to one piece of data. */
export interface Site {
  readonly schema: Dict;
  readonly draft: Draft;
  /** The draft whose formats are checked, if any are. */
  readonly formats: Draft | undefined;
  /** Applies a subschema. What it finds is put under these steps into the data and into the schema. */
  descend(instance: Value, schema: Value, dataStep?: Value, schemaStep?: Value): Violation[];
  accepts(instance: Value, schema: Value): boolean;
  /** The schema that a reference keyword of this one points to. */
  resolve(keyword: string): Value;
  /** The site of a subschema. */
  enter(schema: Dict): Site;
}

/** What a keyword reports. A bare message is about the keyword itself. */
export type Finding = string | (Partial<Violation> & { readonly message: string });

export type Keyword<Instance = Value> = (expected: Value, instance: Instance, site: Site) => Finding[];

/** A fault in a schema, in the very words that Ansible gives as the only item of its result. */
export class BrokenSchema extends Fault {
  constructor(message: string) {
    super('invalid-pattern', message);
  }
}

/** Runs an operation on a schema's value whose failure has the same words here as in Python. */
export function verbatim<T>(operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    throw error instanceof Fault && error.kind === 'runtime' ? new BrokenSchema(error.message) : error;
  }
}
