import { Fault, isAnsibleError } from '../../core/errors.js';
import { positionOf } from '../../core/source.js';
import { PLAYBOOK_DIR } from '../../plugins/shared/files.js';
import { Dict } from '../../python/types/dict.js';
import type { Value } from '../../python/types/value.js';
import { loadYaml } from '../../yaml/load.js';
import { pluginFile } from '../plugin-files.js';
import type { FileKind, PluginFile } from '../plugin-files.js';

const AMONG_FILES = /^(?:\.\/)?(collections\/ansible_collections\/(\w+)\/(\w+))\/(.+)/;
const PLUGIN_PATH = /^plugins\/(filter|test|lookup)\/((?:\w+\/)*)([^/.]+)\.py$/;
const RUNTIME = 'meta/runtime.yml';

const decoder = new TextDecoder();

/** What is under these keys in nested dicts, if it is there. */
export function valueAt(data: Value | undefined, ...keys: string[]): Value | undefined {
  return keys.reduce((value, key) => (value instanceof Dict ? value.peek(key) : undefined), data);
}

export class Collection {
  private plugins?: PluginFile[];
  private runtime?: Value;

  constructor(
    /** Such as `acme.tools`. */
    readonly name: string,
    /** Where Python finds it. */
    readonly folder: string,
    /** Bytes if it was supplied, and text if it is among an example's files. */
    readonly files: ReadonlyMap<string, Uint8Array | string>,
  ) {}

  /** Whether it came from `python.collections`, and so stays the same from one evaluation to the next. */
  get isSupplied(): boolean {
    return !this.folder.startsWith(PLAYBOOK_DIR);
  }

  text(path: string): string {
    const content = this.files.get(path);
    return typeof content === 'string' ? content : decoder.decode(content);
  }

  /** Of two files that define a name, Ansible takes the later. So that one comes first here. */
  get pluginFiles(): PluginFile[] {
    return (this.plugins ??= [...this.files.keys()]
      .sort()
      .reverse()
      .flatMap((path) => {
        const [, kind, subfolders, stem] = PLUGIN_PATH.exec(path) ?? [];
        if (!kind || stem === '__init__') return [];
        const subpackages = subfolders.replaceAll('/', '.');
        return pluginFile(kind as FileKind, stem, this.text(path), {
          path: `${this.folder}/${path}`,
          module: `ansible_collections.${this.name}.plugins.${kind}.${subpackages}${stem}`,
          prefix: `${this.name}.${subpackages}`,
        });
      }));
  }

  /** A value of meta/runtime.yml, which says where plugins and modules have moved. */
  routing(...keys: string[]): Value | undefined {
    try {
      this.runtime ??= loadYaml({ name: RUNTIME, text: this.text(RUNTIME) });
    } catch (error) {
      if (!isAnsibleError(error)) throw error;
      const line = error.place ? `, line ${positionOf(error.place).line}` : '';
      throw new Fault('invalid-collection', `${RUNTIME} of ${this.name}${line}: ${error.message}`);
    }
    return valueAt(this.runtime, ...keys);
  }
}

/** The collections beside the playbook, where Ansible looks first. */
export function collectionsAmong(files: ReadonlyMap<string, string>): Collection[] {
  const found = new Map<string, [name: string, files: Map<string, string>]>();
  for (const [path, text] of files) {
    const [, folder, namespace, name, rest] = AMONG_FILES.exec(path) ?? [];
    if (!folder) continue;
    if (!found.has(folder)) found.set(folder, [`${namespace}.${name}`, new Map()]);
    found.get(folder)?.[1].set(rest, text);
  }
  return Array.from(found, ([folder, [name, own]]) => new Collection(name, `${PLAYBOOK_DIR}/${folder}`, own));
}
