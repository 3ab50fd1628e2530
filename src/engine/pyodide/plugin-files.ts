import { PLUGIN_FILE } from '../controller.js';
import { PLAYBOOK_DIR } from '../plugins/shared/files.js';
import { scan } from './scan.js';
import type { Scan } from './scan.js';

export type FileKind = 'filter' | 'test' | 'lookup';

interface Location {
  /** In Python's file system. */
  path: string;
  /** The name that Python imports it by. */
  module: string;
  /** What comes before its plugins' own names: `acme.tools.`, or nothing for a file beside the playbook. */
  prefix: string;
}

/** A file of plugins in Python, and what its text tells about their names. */
export interface PluginFile extends Location, Scan {
  kind: FileKind;
  /** Its name without `.py`, which is also the name of a lookup. */
  stem: string;
  text: string;
}

export function pluginFile(kind: FileKind, stem: string, text: string, location: Location): PluginFile {
  const found = kind === 'lookup' ? { names: new Set([stem]), isComplete: true } : scan(text, `${kind}s`);
  return { kind, stem, text, ...location, ...found };
}

/** The files in `filter_plugins/`, `test_plugins/` and `lookup_plugins/`. */
export function loosePluginFiles(files: ReadonlyMap<string, string>): PluginFile[] {
  return [...files.keys()].sort().flatMap((name) => {
    const [, path, kind, stem, extension] = PLUGIN_FILE.exec(name) ?? [];
    if (extension !== 'py' || stem === '__init__') return [];
    return pluginFile(kind as FileKind, stem, files.get(name) as string, {
      path: `${PLAYBOOK_DIR}/${path}`,
      // The suffix keeps a file such as core.py apart from Ansible's module of that name.
      module: `ansible.plugins.${kind}.${stem}_local`,
      prefix: '',
    });
  });
}

/** A path of Python's as a reader knows it: the name of an example's file, or a file of a supplied collection. */
export function shownPath(path: string): string {
  return path.replace(`${PLAYBOOK_DIR}/`, '').replace(/^\/collections\/\d+\/ansible_collections\//, '');
}
