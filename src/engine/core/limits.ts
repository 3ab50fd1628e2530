/** What one evaluation may use. Passing any of these is a `limit` error that names it. */
export interface Limits {
  /** Milliseconds. Loading code does not count, and a slow password hash extends it. */
  time: number;
  /** Loop iterations, calls, and items or blocks of text that are made or visited. */
  steps: number;
  /** Bytes of all the values that are made, roughly. Only the lists and dicts that a task is done with are deducted. */
  memory: number;
  /** Nesting of brackets, tags, data, macro calls, includes and variables. */
  depth: number;
  /** Characters in the result. */
  output: number;
  /** Characters in any one string. */
  string: number;
  /** Items in any one list or dict. */
  list: number;
  /** Bits in any one integer. */
  integer: number;
  /** Characters in the template, the variables or any one file. */
  input: number;
  /** Values that YAML aliases may expand to. */
  aliases: number;
}

export const defaultLimits: Readonly<Limits> = {
  time: 2000,
  steps: 20_000_000,
  memory: 300_000_000,
  depth: 200,
  output: 5_000_000,
  string: 5_000_000,
  list: 1_000_000,
  integer: 1_000_000,
  input: 5_000_000,
  aliases: 1_000_000,
};
