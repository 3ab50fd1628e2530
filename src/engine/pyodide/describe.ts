// What plugins in Python say about themselves, read from their text so that Python need not start.
import { PLUGIN_FILE } from '../controller.js';
import { isAnsibleError } from '../core/errors.js';
import { repr, toStr } from '../python/ops/repr.js';
import { Dict } from '../python/types/dict.js';
import type { Value } from '../python/types/value.js';
import type { Controller } from '../runtime/context.js';
import type { OptionInfo, PluginInfo } from '../types.js';
import { loadYaml } from '../yaml/load.js';
import { valueAt } from './collections/collection.js';
import type { Collection } from './collections/collection.js';
import { collectionsOf } from './collections/load.js';
import { loosePluginFiles } from './plugin-files.js';
import type { FileKind, PluginFile } from './plugin-files.js';

const IN_COLLECTION = /^(plugins\/(filter|test|lookup)\/([\w/]+)\.\w+)$/;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', '\n': '' };
/** Ansible's markup, such as `C(code)`, `O(option=value)` and `L(text,url)`. */
const MARKUP = /\b(?:[BCEIMOUV]|RV)\(((?:\\.|[^\\)])*)\)|\b[LRP]\(([^,#)]*)[^)]*\)/g;

/** Documentation that does not parse is only missing: the plugin may still run. */
function parse(text: string | undefined): Value {
  try {
    return text ? loadYaml({ name: 'DOCUMENTATION', text }) : null;
  } catch (error) {
    if (isAnsibleError(error)) return null;
    throw error;
  }
}

/** The triple-quoted string that a Python file gives to a name. */
function stringIn(code: string, name: string): string | undefined {
  const [, raw, , text] = new RegExp(`^[ \\t]*${name} *= *(r?)("""|''')([^]*?)\\2`, 'm').exec(code) ?? [];
  return raw ? text : text?.replace(/\\([nt\n\\'"])/g, (_, letter) => ESCAPES[letter] ?? letter);
}

const listOf = (value: Value | undefined): Value[] => (Array.isArray(value) ? value : value ? [value] : []);

function summaryOf(description: Value | undefined): string | undefined {
  const [first] = listOf(description);
  if (first === undefined) return undefined;
  return toStr(first)
    .replace(MARKUP, (_, code, label) => code?.replace(/\\(.)/g, '$1') ?? label)
    .replace(/\s+/g, ' ')
    .trim();
}

function describeOption(name: string, definition: Value): OptionInfo {
  const [type, fallback, choices] = ['type', 'default', 'choices'].map((key) => valueAt(definition, key));
  return {
    name,
    summary: summaryOf(valueAt(definition, 'description')),
    type: typeof type === 'string' ? type : undefined,
    default: fallback === undefined ? undefined : repr(fallback),
    required: valueAt(definition, 'required') === true,
    choices: choices ? (choices instanceof Dict ? choices.keys() : listOf(choices)).map(repr) : undefined,
  };
}

/** The documentation that `extends_documentation_fragment` names, if its collection is here. */
function fragment(name: Value, collections: Map<string, Collection>): Value {
  const [, collection, file, section = 'documentation'] =
    /^(\w+\.\w+)\.(\w+)(?:\.(\w+))?$/.exec(toStr(name)) ?? [];
  const code = collections.get(collection)?.text(`plugins/doc_fragments/${file}.py`);
  return parse(code && stringIn(code, section.toUpperCase()));
}

function details(
  kind: FileKind,
  documentation: Value,
  collections: Map<string, Collection>,
): Partial<PluginInfo> {
  if (!(documentation instanceof Dict)) return {};
  const fragments = listOf(documentation.peek('extends_documentation_fragment'));
  const options = new Map<string, OptionInfo>();
  for (const each of [documentation, ...fragments.map((name) => fragment(name, collections))]) {
    const declared = valueAt(each, 'options');
    for (const [key, definition] of declared instanceof Dict ? declared.peekEntries() : [])
      if (!options.has(toStr(key))) options.set(toStr(key), describeOption(toStr(key), definition));
  }
  const positional = listOf(documentation.peek('positional')).flatMap((each) => toStr(each).split(/\s*,\s*/));
  // `_input` and `_terms` stand for the value before the bar, and for a lookup's terms.
  const names = [...new Set([...positional, ...options.keys()])].filter(
    (name) => options.has(name) && !/^_(input|terms|raw)$/.test(name),
  );
  return {
    summary: summaryOf(documentation.peek('short_description') ?? documentation.peek('description')),
    params: [kind === 'lookup' ? '*terms' : options.has('value') ? 'input' : 'value', ...names],
    options: names.map((name) => options.get(name) as OptionInfo),
  };
}

/** The example's own files or a collection, as a place where plugins are. */
interface Home {
  name?: string;
  pluginFiles: PluginFile[];
  files: ReadonlyMap<string, unknown>;
  text(path: string): string;
}

/** Documentation by `KIND NAME`, from Python files and from the .yml files beside them. */
function documentationIn(home: Home): Map<string, Value> {
  const found = new Map<string, Value>();
  for (const { kind, stem, text, prefix, names, isComplete } of home.pluginFiles) {
    const documentation = parse(stringIn(text, 'DOCUMENTATION'));
    const subject = [valueAt(documentation, 'name'), stem].find((name) => names.has(name as string));
    const subfolders = prefix.replace(`${home.name}.`, '');
    for (const name of isComplete ? names : subject && documentation ? [subject] : [])
      found.set(`${kind} ${subfolders}${name}`, name === subject ? documentation : null);
  }
  for (const path of [...home.files.keys()].filter((each) => /\.ya?ml$/.test(each))) {
    const [, , kind, name] = (home.name ? IN_COLLECTION : PLUGIN_FILE).exec(path) ?? [];
    const documentation = kind && valueAt(parse(home.text(path)), 'DOCUMENTATION');
    if (documentation) found.set(`${kind} ${name.replaceAll('/', '.')}`, documentation);
  }
  return found;
}

/** The plugins in Python of an evaluation's files and collections. It may throw NotLoaded. */
export function describePython(controller: Controller): PluginInfo[] {
  const { files } = controller;
  const collections = collectionsOf(controller);
  const loose: Home = {
    files,
    pluginFiles: loosePluginFiles(files),
    text: (path) => files.get(path) as string,
  };
  return [loose, ...collections.values()].flatMap((home) => {
    const found = documentationIn(home);
    return [...found.keys()].sort().map((key) => {
      const [kind, name] = key.split(' ') as [FileKind, string];
      return { kind, name, collection: home.name, ...details(kind, found.get(key) as Value, collections) };
    });
  });
}
