import { attempt } from '../../core/errors.js';
import type { Source } from '../../core/source.js';
import { loads } from '../../python/stdlib/json/loads.js';
import type { Dict } from '../../python/types/dict.js';
import type { Value } from '../../python/types/value.js';
import type { YamlHooks } from '../../yaml/load.js';
import { DeferredJinja } from '../deferred.js';

/** Ansible tries JSON first, and there `1e3` is a number and two special keys stand for its tags. */
export function loadAsJson(source: Source, hooks: YamlHooks): Value | undefined {
  const object = (dict: Dict, offset: number): Value => {
    const place = { source, offset };
    const [unsafe, vault] = ['__ansible_unsafe', '__ansible_vault'].map((key) => {
      const held = dict.peek(key);
      return held instanceof DeferredJinja ? held.source.text : held;
    });
    if (typeof unsafe === 'string') return unsafe;
    if (typeof vault === 'string') return hooks.tags?.['!vault']?.(vault, place) ?? dict;
    for (const key of dict.keys()) hooks.key?.(dict, key, place, false);
    return dict;
  };
  return attempt(() =>
    loads(source.text, {
      object,
      string: (text, offset) => hooks.string?.(text, { source, offset }) ?? text,
    }),
  );
}
