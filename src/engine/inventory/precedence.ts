import type { Data } from '../runtime/lazy.js';

/** Where a variable can be set, from the weakest to the strongest. Within one level, the later definition wins. */
const PRECEDENCE = [
  "Ansible's defaults",
  'role defaults',
  'inventory file group vars',
  'inventory group_vars/all',
  'playbook group_vars/all',
  'inventory group_vars/*',
  'playbook group_vars/*',
  'inventory file host vars',
  'inventory host_vars/*',
  'playbook host_vars/*',
  'host facts',
  'play vars',
  'play vars_prompt',
  'play vars_files',
  'role vars',
  'block vars',
  'task vars',
  'include_vars',
  'set_fact and register',
  'role params',
  'include params',
  'extra vars',
  'magic variables',
  'loop variables',
  'template vars',
] as const;

export type Level = (typeof PRECEDENCE)[number];

/** Some variables, such as those of one file, with their level. */
export interface Layer {
  readonly level: Level;
  readonly variables: Data;
}

const RANKS = Object.fromEntries(PRECEDENCE.map((level, rank) => [level, rank])) as Record<Level, number>;

export function layersAt(level: Level, sets: readonly Data[]): Layer[] {
  return sets.map((variables) => ({ level, variables }));
}

export function strongestFirst(layers: readonly Layer[]): Layer[] {
  return layers.toReversed().sort((a, b) => RANKS[b.level] - RANKS[a.level]);
}
