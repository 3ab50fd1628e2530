// `engine.explain`: a variable's definitions where the run reads it, or else at the run's start.
import type { Source } from '../core/source.js';
import { strongestFirst } from '../inventory/precedence.js';
import type { Layer } from '../inventory/precedence.js';
import { Project } from '../inventory/project.js';
import type { compileInMode } from '../modes.js';
import type { Evaluation } from '../runtime/evaluation.js';
import type { Definition, Result, RunInput } from '../types.js';
import { Definitions, defines } from './definitions.js';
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

/** `tasks` is the template if it holds tasks or plays. */
function definitionsAtStart(
  name: string,
  tasks: Source | undefined,
  given: Evaluation,
  project = new Project(given),
): Definition[] {
  const all = tasks ? playLayers(tasks, project) : layersAtTemplatePath(project);
  const layers = strongestFirst(all).filter(({ variables }) => defines(variables, name));
  return new Definitions(given.session, given.layers[0]).of(
    name,
    layers,
    project.host.name,
    project.evaluation([]),
  );
}

export async function explain(
  input: RunInput,
  variable: string,
  run: (input: RunInput, compile?: typeof compileInMode) => Promise<Result>,
): Promise<Definition[]> {
  const { reads = [], hosts } = await run({ ...input, reads: true });
  const named = reads.filter(({ name }) => name === variable);
  const read = named.find(({ host }) => host === (input.host || hosts?.[0])) ?? (!input.host && named[0]);
  if (read) return read.definitions;
  let found: Definition[] = [];
  await run(input, ({ source, mode }) => (given, project) => {
    found = definitionsAtStart(variable, mode === 'tasks' ? source : undefined, given, project);
    return null;
  });
  return found;
}
