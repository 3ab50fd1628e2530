import { nested } from '../core/budget.js';
import { failWith } from '../core/errors.js';
import type { Source } from '../core/source.js';
import { mergeWithPlaces, placeOfKey, withPlaces } from '../inventory/places.js';
import { mergeDicts } from '../plugins/ansible-builtin/combine.js';
import { readBoolean } from '../plugins/shared/boolean.js';
import { absolutePath, entryAt, findFile, findPath } from '../plugins/shared/files.js';
import { repr, toStr } from '../python/ops/repr.js';
import { splitext } from '../python/stdlib/posixpath.js';
import { Dict } from '../python/types/dict.js';
import { defined } from '../python/types/marker.js';
import { toInt } from '../python/types/numbers.js';
import { any, binder, text } from '../python/types/signature.js';
import type { Arguments } from '../python/types/signature.js';
import { compareStrings } from '../python/types/str.js';
import type { Value } from '../python/types/value.js';
import type { Context } from '../runtime/context.js';
import { withPlace } from '../runtime/faults.js';
import { fileArguments, placeOfArgument, refuseArguments } from './arguments.js';
import type { Call } from './arguments.js';
import { outcome } from './outcome.js';
import type { Outcome } from './outcome.js';

const PARAMS = {
  file: text.orNone(),
  dir: text.orNone(),
  name: text.orNone(),
  depth: any.default(0n),
  files_matching: text.orNone(),
  ignore_files: any.default([]),
  extensions: any.default(['yaml', 'yml', 'json']),
  ignore_unknown_extensions: any.default(false),
  hash_behaviour: text.default('replace'),
};

/** A folder's files in order, and then those of its folders. */
function walk(context: Context, path: string, depth: number): Source[] {
  const names = entryAt(context.controller, path);
  if (!(names instanceof Set)) failWith('file-not-found', `There is no folder ${repr(path)}.`);
  const paths = [...names].sort(compareStrings).map((name) => `${path}/${name}`);
  const files = paths.map((each) => entryAt(context.controller, each) as Source | Set<string>);
  const folders = depth === 1 ? [] : paths.filter((_, at) => files[at] instanceof Set);
  const own = files.filter((file): file is Source => !(file instanceof Set));
  return [...own, ...folders.flatMap((folder) => nested(() => walk(context, folder, depth - 1)))];
}

function filesIn(context: Context, dir: string, args: Arguments<typeof PARAMS>): Source[] {
  const words = (value: Value): string[] =>
    Array.isArray(value) ? value.map(toStr) : toStr(value).split(/\s+/);
  const found = walk(context, dir, Number(toInt(args.depth)));
  return found.filter(({ name: path }) => {
    const name = path.slice(path.lastIndexOf('/') + 1);
    const matches = (pattern: string): boolean =>
      defined(context.callPlugin('test', 'ansible.builtin.search', [name, pattern])) === true;
    if (args.files_matching && !matches(args.files_matching)) return false;
    if (words(args.ignore_files).some((pattern) => matches(`${pattern}$`))) return false;
    if (words(args.extensions).includes(splitext(name)[1].slice(1))) return true;
    return readBoolean(args.ignore_unknown_extensions)
      ? false
      : refuseArguments(`${repr(path)} has none of the extensions ${repr(args.extensions)}.`);
  });
}

export function includeVariables(call: Call): Outcome {
  const { task, context, scope } = call;
  const args = binder(PARAMS)([], fileArguments(call));
  const { file, dir, name } = args;
  if ((file === null) === (dir === null)) refuseArguments('include_vars needs either a file or a dir.');
  let sources: Source[];
  try {
    sources =
      dir === null
        ? [findFile(context.controller, file ?? '', 'vars')]
        : filesIn(
            context,
            findPath(context.controller, scope.role ? dir : `./${dir}`, scope.role && 'vars') ?? dir,
            args,
          );
  } catch (error) {
    // This is the module's own failure, which `failed_when` may overrule.
    const fault = withPlace(error, task.entry.placeOf(task.key));
    if (fault.kind !== 'runtime') throw fault;
    const nothing = { ansible_facts: new Dict(), ansible_included_var_files: [] };
    return outcome({ failed: true, ...nothing, message: fault.message }, { fault });
  }
  const loaded = sources
    .map((source) => scope.project.files.load(source))
    .reduce(mergeWithPlaces, new Dict());
  const variables = name ? Dict.of({ [name]: loaded }) : loaded;
  const merged = variables.peekEntries().map(([key, value]): [Value, Value] => {
    const older =
      args.hash_behaviour === 'merge' && value instanceof Dict ? context.variable(toStr(key)) : undefined;
    return [key, older instanceof Dict ? mergeDicts(older, value, true, 'replace') : value];
  });
  call.assign(
    'include_vars',
    withPlaces(new Dict(merged), (key) => placeOfKey(variables, key) ?? placeOfArgument(task, 'name')),
  );
  return outcome({
    ansible_facts: variables,
    ansible_included_var_files: sources.map((source) => absolutePath(source.name)),
  });
}
