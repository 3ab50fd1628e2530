// What Python can ask of the engine.
import { extendTime } from '../core/budget.js';
import { fail } from '../core/errors.js';
import { OnDemand } from '../core/on-demand.js';
import { findPath } from '../plugins/shared/files.js';
import type { Subfolder } from '../plugins/shared/files.js';
import { option } from '../plugins/shared/lookup-options.js';
import { SECOND } from '../python/stdlib/datetime/calendar.js';
import { localInstant, localZoneAt } from '../python/stdlib/datetime/local-zone.js';
import { Bytes } from '../python/types/bytes.js';
import { Dict } from '../python/types/dict.js';
import { Undefined, defined } from '../python/types/marker.js';
import type { Marker } from '../python/types/marker.js';
import type { Param } from '../python/types/signature.js';
import type { Keywords, PyObject, Value } from '../python/types/value.js';
import type { Context, JinjaMode } from '../runtime/context.js';
import { DeferredJinja } from '../runtime/deferred.js';
import type { Deferred } from '../runtime/deferred.js';
import { Evaluation } from '../runtime/evaluation.js';
import { finalize } from '../runtime/finalize.js';
import { lazy } from '../runtime/lazy.js';
import { moreAt } from '../runtime/more-files.js';
import type { PluginKind } from '../runtime/plugin.js';
import { openIfVault } from '../runtime/vault.js';
import { collectionsOf } from './collections/load.js';

/** Milliseconds that a library may take to import. */
const IMPORT_ALLOWANCE = 20_000;
/** Characters of what plugins print that a result keeps. */
const LONGEST_OUTPUT = 20_000;

/** By each name that a lookup's DOCUMENTATION may use. */
const OPTION_TYPES = new Map<string, Param<unknown>>([
  ...(['bool', 'int', 'float', 'str', 'list', 'dict'] as const).map((name) => [name, option[name]] as const),
  ['boolean', option.bool],
  ['integer', option.int],
  ['string', option.str],
  ['dictionary', option.dict],
]);

const keywordsOf = (dict: Dict): Keywords => new Map(dict.peekEntries() as [string, Value][]);

/** Python takes an answer that may not exist as a list of one or none. */
const optional = (value: Value | undefined): Value[] => (value === undefined ? [] : [value]);

/** A variable with its templates left as they are, which is how a lookup gets it. */
function written(context: Context, name: string): Value | undefined {
  const evaluateDeferred = (deferred: Deferred): Value =>
    deferred instanceof DeferredJinja ? deferred : context.resolve(deferred);
  for (const layer of context.layers) {
    const value = (lazy(layer, false, { evaluateDeferred }) as Dict).peek(name);
    if (value !== undefined) return value;
  }
  return undefined;
}

let importBegan = 0;

export const keyDerivation = new OnDemand(() => import('./key-derivation.js'), true);

/** Where a supplied collection's meta/runtime.yml says that one of its modules has gone. */
function importRedirect({ controller }: Context, module: string): Value {
  const [, name, utility] = /^\w+\.(\w+\.\w+)\.(?:plugins\.module_utils\.(.+))?/.exec(module) ?? [];
  const collection = collectionsOf(controller).get(name);
  const moved = utility && collection?.routing('plugin_routing', 'module_utils', utility, 'redirect');
  if (typeof moved !== 'string' || !moved)
    return collection?.routing('import_redirection', module, 'redirect') ?? null;
  return moved.replace(
    /^(?!ansible_collections\.)(\w+\.\w+)\./,
    'ansible_collections.$1.plugins.module_utils.',
  );
}

/** Also true for a real plugin that we lack, so that Python tries it and is refused, and does not go another way. */
function hasPlugin({ session: { registry } }: Evaluation, kind: PluginKind, name: string): boolean {
  return !!registry.find(kind, name) || registry.explainer(kind, name, registry).kind === 'unsupported';
}

/** `inherits`: whether the template sees the evaluation's own variables, under those that are given. */
function evaluate(
  context: Evaluation,
  template: string,
  mode: JinjaMode,
  variables: Dict,
  inherits: boolean,
  syntax: Dict,
): Value {
  const scope = inherits ? context.withVariables(variables) : new Evaluation(context.session, [variables]);
  const options = Object.fromEntries(keywordsOf(syntax));
  return finalize(scope.evaluate({ name: 'template', text: template }, mode, options));
}

export const SERVICES: Record<string, (context: Evaluation, ...args: never[]) => Value | void> = {
  warn: (context, message: string) => context.warn(message),
  print({ session: { details } }, text: string) {
    const before = details.pluginOutput ?? '';
    if (!text || before.length > LONGEST_OUTPUT) return;
    const all = before + text;
    details.pluginOutput = all.length > LONGEST_OUTPUT ? `${all.slice(0, LONGEST_OUTPUT)}…` : all;
  },
  import_redirect: importRedirect,

  variable: (context, name: string) =>
    optional(context.assigned?.has(name) ? context.assigned.get(name) : context.variable(name)),
  assigned: (context) => new Dict(context.assigned ?? []),
  written: (context, name: string) => optional(written(context, name)),
  names: (context) => context.variableNames(),
  undefined: (_, why: string) => new Undefined(why),
  evaluate,

  has_plugin: hasPlugin,
  plugin_names: ({ session }, kind: PluginKind) => [...new Set(session.registry.names(kind))],
  plugin: (context, kind: PluginKind, name: string, args: Value[], keywords: Dict, variables?: Dict) =>
    defined(
      (variables ? context.withVariables(variables) : context).callPlugin(
        kind,
        name,
        args,
        keywordsOf(keywords),
      ),
    ),
  option: (_, name: string, type: string, value: Value) =>
    (OPTION_TYPES.get(type)?.coerce(value, name) ?? value) as Value,
  find: ({ controller }, name: string, subfolder: Subfolder) => findPath(controller, name, subfolder) ?? null,
  more_at({ controller }, path: string, withText: boolean) {
    const entry = moreAt(controller, path);
    return entry instanceof Set ? [...entry] : entry ? (withText ? entry.text : '') : null;
  },
  open_vault: ({ controller }, text: string) => openIfVault(text, controller),

  pbkdf2: (_, name: string, password: Bytes, salt: Bytes, iterations: bigint, length: bigint | null) =>
    Bytes.from(
      keyDerivation
        .get()
        .pbkdf2(
          name,
          password.data,
          salt.data,
          Number(iterations),
          length === null ? undefined : Number(length),
        ),
    ),
  scrypt: (_, password: Bytes, salt: Bytes, ...costs: bigint[]) =>
    Bytes.from(keyDerivation.get().scrypt(password.data, salt.data, costs.map(Number))),

  str: (_, object: PyObject) => object.str(),
  keys: (_, mapping: Dict) => mapping.keys(),
  item: (_, mapping: Dict, key: Value) => optional(mapping.peek(key)),
  contains: (_, mapping: Dict, key: Value) => mapping.has(key),
  why: (_, marker: Marker) => marker.message(),
  call: (_, object: PyObject, args: Value[], keywords: Dict) =>
    object.call
      ? defined(object.call(args, keywordsOf(keywords)))
      : fail(`${object.typeName} is not callable`),

  now: ({ controller }) => BigInt(controller.now()),
  zone(_, seconds: number) {
    const zone = localZoneAt(BigInt(Math.floor(seconds)) * SECOND);
    return [zone.offset / SECOND, zone.str()];
  },
  instant: (_, wall: bigint) => localInstant(wall * SECOND, 0) / SECOND,

  import_begins() {
    importBegan = Date.now();
    extendTime(IMPORT_ALLOWANCE);
  },
  import_ends: (_, isLoaded: boolean) =>
    extendTime((isLoaded ? Date.now() - importBegan : 0) - IMPORT_ALLOWANCE),
};
