import { loadYaml, loadYamlStream } from '../../yaml/load.js';
import { Fault, any, failWith, filter, positionOf } from '../kit.js';
import type { Context, Source, Value } from '../kit.js';

function load(data: Value, read: (source: Source) => Value, context: Context): Value {
  if (typeof data !== 'string') {
    if (data !== null) context.warn('Ansible has deprecated reading YAML from what is not a string.');
    return data;
  }
  try {
    // As with variables, each alias becomes a copy of its own.
    return context.resolve(read({ name: '', text: data }));
  } catch (error) {
    if (!(error instanceof Fault && error.kind === 'vars' && error.place)) throw error;
    const { line, column } = positionOf(error.place);
    failWith(
      'unreadable-text',
      `the text is not YAML at line ${line}, column ${column}. ${error.message}`,
      error.hint,
    );
  }
}

/**
 * Reads a YAML 1.1 document. Templates in it stay as they are.
 * @keywords parse YAML, load, YAML to dict
 * @example '{port: 22, open: yes, mode: 0644}' | from_yaml => {'port': 22, 'open': True, 'mode': 420}
 */
export const fromYaml = filter('from_yaml', { data: any }, ({ data }, context) =>
  load(data, loadYaml, context),
);

/**
 * Reads YAML documents that `---` separates, into a list.
 * @example 'kind: Pod\n---\nkind: Job' | from_yaml_all => [{'kind': 'Pod'}, {'kind': 'Job'}]
 */
export const fromYamlAll = filter('from_yaml_all', { data: any }, ({ data }, context) =>
  data === null ? [] : load(data, loadYamlStream, context),
);
