import { builtinPlugins } from '../index.js';
import { Declaration } from '../kit.js';
import type { Context, Keywords, PluginKind, Value } from '../kit.js';

/** Calls the default dialect's plugin. */
type Base = (args: readonly Value[], keywords?: Keywords) => Value;

export type Change = (
  base: Base,
  args: readonly Value[],
  keywords: Keywords | undefined,
  context: Context,
) => Value;

/** Declares a plugin by how it differs from the default dialect's of the same name. */
export function variantOf(kind: PluginKind, names: string | string[], change: Change): Declaration {
  const [name] = [names].flat();
  return new Declaration(kind, [names].flat(), {}, (context, args, keywords) => {
    const base: Base = (...given) => builtinPlugins.find(kind, name)!.declaration.call(context, ...given);
    return change(base, args, keywords, context);
  });
}
