import { Dict } from '../python/types/dict.js';
import type { Host } from './inventory.js';
import { mergeWithPlaces } from './places.js';
import type { Layer, Level } from './precedence.js';

/** The variables that tasks have given to hosts: facts, `include_vars`, `set_fact` and `register`. */
export class Assignments {
  private readonly byHost = new Map<Host, Map<Level, Dict>>();

  add(host: Host, level: Level, variables: Dict): void {
    const levels = this.byHost.get(host) ?? new Map<Level, Dict>();
    const held = levels.get(level) ?? new Dict();
    mergeWithPlaces(held, variables);
    this.byHost.set(host, levels.set(level, held));
  }

  clear(host: Host, level: Level): void {
    this.byHost.get(host)?.delete(level);
  }

  layersOf(host: Host): Layer[] {
    return Array.from(this.byHost.get(host) ?? [], ([level, variables]) => ({ level, variables }));
  }

  /** Takes over what `other` holds. `receivers` says which hosts get what was meant for one. */
  addAll(other: Assignments, receivers = (host: Host): readonly Host[] => [host]): void {
    for (const [host, levels] of other.byHost)
      for (const receiver of receivers(host))
        for (const [level, variables] of levels) this.add(receiver, level, variables);
  }
}
