import { OnDemand } from '../../core/on-demand.js';
import { memberOf } from './function.js';
import type { Members } from './function.js';
import { memberTables } from './members.generated.js';
import type { Value } from './value.js';

type Scalar = string | bigint | number;

/** The members that one file gives a type: at hand, or a way to load them with their names. The build lists these. */
export type MemberTable =
  | [type: 'string' | 'bigint' | 'number', members: Members<never>]
  | [type: 'string' | 'bigint' | 'number', load: () => Promise<Members<never>>, names: string];

/** By JavaScript's type, and then by name. Asking for a key, as in `item.name is defined`, loads no code. */
const tables = { string: new Map(), bigint: new Map(), number: new Map() } as Record<
  string,
  Map<string, { get(): Members<never> }>
>;

for (const table of memberTables) {
  const members = table.length === 2 ? { get: () => table[1] } : new OnDemand(table[1]);
  for (const name of table[2]?.split(' ') ?? Object.keys(table[1])) tables[table[0]].set(name, members);
}

/** An attribute or a method of a str, an int or a float. */
export function scalarAttribute(value: Scalar, name: string): Value | undefined {
  const members = tables[typeof value].get(name)?.get();
  return members && memberOf(members, value as never, name);
}
