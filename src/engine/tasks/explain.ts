// "Why this value?": each place that sets a variable for one host.
import { positionOf } from '../core/source.js';
import type { Source } from '../core/source.js';
import { factsFile } from '../inventory/facts.js';
import { loadWithPlaces, placeOfKey } from '../inventory/places.js';
import { strongestFirst } from '../inventory/precedence.js';
import type { Layer } from '../inventory/precedence.js';
import { Project } from '../inventory/project.js';
import { Dict } from '../python/types/dict.js';
import { fromPlain } from '../python/types/plain.js';
import type { Value } from '../python/types/value.js';
import { Computed } from '../inventory/magic.js';
import type { Evaluation } from '../runtime/evaluation.js';
import type { Definition } from '../types.js';
import { writtenRepr } from './entry.js';
import { readPlaybook } from './playbook.js';
import { layersAtTemplatePath, startingScope, templatePlays } from './template-path.js';

/** What the host has in the first play that it is in, with the variables of that play's roles. */
function playLayers(source: Source, project: Project): Layer[] {
  const plays = templatePlays(readPlaybook(source), project);
  project.usesSavedFacts = true;
  const play = plays.find((each) => (each.chooseHosts(), each.hosts.includes(project.host)));
  if (!play) return project.layersOf(project.host);
  const roles = play.roles.loadList(play.entry, 'roles');
  return [...startingScope(play).on(project.host).layers, ...roles.flatMap((role) => role.layers)];
}

function definitionIn({ level, variables }: Layer, name: string, project: Project): Definition | undefined {
  const isLoaded = variables instanceof Dict;
  if (!(isLoaded ? variables.has(name) : Object.hasOwn(variables, name))) return undefined;
  const given = isLoaded ? (variables.peek(name) as Value) : fromPlain(variables[name]);
  const value = writtenRepr(given instanceof Computed ? given.evaluate(project.evaluation([])) : given);
  if (!isLoaded) return { level, source: 'vars', line: 1, value };
  const facts = level === 'host facts' && factsFile(project.session.controller, project.host);
  const place = facts
    ? { source: facts, offset: Math.max(0, facts.text.indexOf(`"${name}"`)) }
    : placeOfKey(variables, name);
  const { source, line } = place ? positionOf(place) : { source: '', line: 0 };
  return { level, source, line, value };
}

/** `tasks` is the template if it holds tasks or plays. */
export function explain(
  name: string,
  tasks: Source | undefined,
  given: Evaluation,
  project = new Project(given),
): Definition[] {
  const { vars } = given.session.options;
  // The option's text is usually loaded without the places of its keys.
  const own = typeof vars === 'string' && loadWithPlaces({ name: 'vars', text: vars });
  const layers = (tasks ? playLayers(tasks, project) : layersAtTemplatePath(project)).map((layer) =>
    own instanceof Dict && layer.variables === given.layers[0] ? { ...layer, variables: own } : layer,
  );
  // A role that two others depend on is there twice.
  const seen = new Set<unknown>();
  return strongestFirst(layers)
    .filter(({ variables }) => !seen.has(variables) && seen.add(variables))
    .flatMap((layer) => definitionIn(layer, name, project) ?? []);
}
