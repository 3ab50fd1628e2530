// What Python can ask of the engine.
import { extendTime } from '../core/budget.js';
import { fail } from '../core/errors.js';
import { findFile, findPath } from '../plugins/shared/files.js';
import type { Subfolder } from '../plugins/shared/files.js';
import { option } from '../plugins/shared/lookup-options.js';
import { toStr } from '../python/ops/repr.js';
import { SECOND } from '../python/stdlib/datetime/calendar.js';
import { localInstant, localZoneAt } from '../python/stdlib/datetime/local-zone.js';
import { Dict } from '../python/types/dict.js';
import { defined } from '../python/types/marker.js';
import type { Marker } from '../python/types/marker.js';
import type { Param } from '../python/types/signature.js';
import type { Keywords, PyObject, Value } from '../python/types/value.js';
import type { Context } from '../runtime/context.js';
import { DeferredJinja } from '../runtime/deferred.js';
import type { Deferred } from '../runtime/deferred.js';
import { finalize } from '../runtime/finalize.js';
import { lazy } from '../runtime/lazy.js';
import type { PluginKind } from '../runtime/plugin.js';

/** Milliseconds that a library may take to import. */
const IMPORT_ALLOWANCE = 20_000;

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

export const SERVICES: Record<string, (context: Context, ...args: never[]) => Value | void> = {
  warn: (context, message: string) => context.warn(message),
  variable: (context, name: string) => optional(context.variable(name)),
  written: (context, name: string) => optional(written(context, name)),
  names: (context) => context.variableNames(),
  evaluate: (context, template: Value, variables: Dict) => {
    const text = template instanceof DeferredJinja ? template.source.text : toStr(template);
    return finalize(context.withVariables(variables).evaluate({ name: 'template', text }, 'value'));
  },
  has_plugin: (context, kind: PluginKind, name: string) => context.hasPlugin(kind, name),
  plugin: (context, kind: PluginKind, name: string, args: Value[], keywords: Dict) =>
    defined(context.callPlugin(kind, name, args, keywordsOf(keywords))),
  option: (_, name: string, type: string, value: Value) =>
    (OPTION_TYPES.get(type)?.coerce(value, name) ?? value) as Value,
  find: ({ controller }, name: string, subfolder: Subfolder) => findPath(controller, name, subfolder) ?? null,
  read: ({ controller }, name: string) => findFile(controller, name).text,

  str: (_, object: PyObject) => object.str(),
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
