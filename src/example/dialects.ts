// What the code above the engine may ask of a dialect. It never tests a dialect's name.
import type { Dialect } from './spec.js';

export interface DialectDescriptor {
  name: Dialect;
  /** Whether it has Ansible's collections, tasks and hosts. */
  isAnsible: boolean;
  /** The Ansible that a reader may switch to, and compare with. */
  other?: Dialect;
  /** Whether `other` is a later release. */
  isOlder?: boolean;
}

const DESCRIPTORS: Record<Dialect, Omit<DialectDescriptor, 'name'>> = {
  'ansible-2.21': { isAnsible: true, other: 'ansible-2.18' },
  'ansible-2.18': { isAnsible: true, other: 'ansible-2.21', isOlder: true },
  jinja2: { isAnsible: false },
};

/** Without a name, it describes the default. */
export function describeDialect(name: Dialect = 'ansible-2.21'): DialectDescriptor {
  return { name, ...DESCRIPTORS[name] };
}
