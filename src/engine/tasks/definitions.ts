// "Why this value?": each place that sets a variable.
import { positionOf } from '../core/source.js';
import type { Place } from '../core/source.js';
import { factsFile } from '../inventory/facts.js';
import { Computed } from '../inventory/magic.js';
import { loadWithPlaces, placeOfKey } from '../inventory/places.js';
import type { Layer } from '../inventory/precedence.js';
import { Dict } from '../python/types/dict.js';
import { Marker } from '../python/types/marker.js';
import { fromPlain } from '../python/types/plain.js';
import type { Value } from '../python/types/value.js';
import type { Context } from '../runtime/context.js';
import type { Data } from '../runtime/lazy.js';
import type { Session } from '../runtime/session.js';
import type { Definition } from '../types.js';
import { writtenRepr } from './entry.js';

export function defines(variables: Data, name: string): boolean {
  return variables instanceof Dict ? variables.has(name) : Object.hasOwn(variables, name);
}

export class Definitions {
  /** The option `vars` with the places of its keys, which a run does not need. */
  private placed?: Value;

  constructor(
    private readonly session: Session,
    private readonly given: Data,
  ) {}

  /** `layers` define the name, the strongest first. */
  of(name: string, layers: readonly Layer[], host: string, context: Context): Definition[] {
    // A role that two others depend on is there twice.
    const seen = new Set<Data>();
    return layers
      .filter(({ variables }) => !seen.has(variables) && seen.add(variables))
      .map((layer) => {
        const { level, variables } = layer;
        const given =
          variables instanceof Dict ? (variables.peek(name) as Value) : fromPlain(variables[name]);
        const known = given instanceof Computed ? given.evaluate(context) : given;
        const value = known instanceof Marker ? '(not known)' : writtenRepr(known);
        const place = this.placeIn(layer, name, host);
        const unplaced = variables === this.given ? { source: 'vars', line: 1 } : { source: '', line: 0 };
        const { source, line } = place ? positionOf(place) : unplaced;
        return { level, source, line, value };
      });
  }

  private placeIn({ level, variables }: Layer, name: string, host: string): Place | undefined {
    const { options, controller } = this.session;
    const { vars } = options;
    const isOwn = variables === this.given && typeof vars === 'string';
    const data = isOwn ? (this.placed ??= loadWithPlaces({ name: 'vars', text: vars })) : variables;
    const place = data instanceof Dict ? placeOfKey(data, name) : undefined;
    const facts = !place && level === 'host facts' && factsFile(controller, { name: host });
    return facts ? { source: facts, offset: Math.max(0, facts.text.indexOf(`"${name}"`)) } : place;
  }
}
