import { Fault } from '../core/errors.js';
import type { Host } from '../inventory/inventory.js';
import type { PlayState } from '../inventory/magic.js';
import { placeOfKey, setPlaceOfKey } from '../inventory/places.js';
import { layersAt } from '../inventory/precedence.js';
import type { Layer } from '../inventory/precedence.js';
import { connectionLayer } from '../inventory/project.js';
import type { Project } from '../inventory/project.js';
import { findFile, findPath } from '../plugins/shared/files.js';
import { toStr } from '../python/ops/repr.js';
import { Dict } from '../python/types/dict.js';
import type { Value } from '../python/types/value.js';
import { evaluateData } from './arguments.js';
import type { Entry } from './entry.js';
import { atLoadTime } from './plan.js';
import type { PlaybookPlay } from './playbook.js';
import { RoleLoader } from './role.js';
import type { Role } from './role.js';
import { TaskScope } from './task-scope.js';

/** The hosts of a play, and the variables that all its tasks see. */
export class Play implements PlayState {
  name = '';
  hosts: Host[] = [];
  batch: readonly Host[] = [];
  readonly removed = new Set<Host>();
  readonly roleNames: string[] = [];
  readonly dependencyNames: string[] = [];
  readonly entry: Entry;
  readonly roles: RoleLoader;
  /** The scope that its tasks start from. */
  readonly scope: TaskScope;
  private readonly layers: Layer[];
  /** What `vars_files` gives each host. */
  private readonly fileLayers = new Map<Host | undefined, Layer[]>();

  constructor(
    readonly written: PlaybookPlay,
    readonly project: Project,
  ) {
    const { entry, importers, folder } = written;
    this.entry = entry;
    project.playbookDir = folder;
    const variables = [entry, ...importers.toReversed()].map((each) => each.mapping('vars').data);
    this.layers = [...layersAt('play vars', variables), project.playLayer(this)];
    const entries = [...importers, entry];
    this.scope = new TaskScope(this, { entries, layers: [], origin: entries[0] });
    this.scope.useSearchPath();
    this.roles = new RoleLoader(project, (name) => evaluateData(this.scope.context, name));
    this.answerPrompts();
  }

  /** False for a bare list of tasks, which prints no banner and no recap. */
  get isWhole(): boolean {
    return this.entry.data.has('hosts');
  }

  /** Nobody is asked: the example's variables answer a prompt, or else its default does. */
  private answerPrompts(): void {
    for (const prompt of this.entry.entries('vars_prompt')) {
      const { context } = this.scope;
      const name = toStr(prompt.get('name'));
      if (context.variableNames().includes(name)) continue;
      if (prompt.data.has('default')) {
        const variables = new Dict([[name, prompt.get('default')]]);
        setPlaceOfKey(variables, name, placeOfKey(prompt.data, 'default'));
        this.layers.push({ level: 'play vars_prompt', variables });
      } else context.warn(`Nobody is asked for '${name}'.`, 'Put an answer in the variables.');
    }
  }

  /** Finds the play's name and its hosts, as the inventory is now. */
  chooseHosts(): void {
    const { entry, project, scope } = this;
    project.playbookDir = this.written.folder;
    scope.useSearchPath();
    if (!this.isWhole) {
      this.name = scope.title(entry.get('name')) || (project.hasInventory ? 'all' : project.host.name);
      this.hosts = project.session.options.host ? [project.host] : project.select(['all']);
      if (this.hosts.length === 0) this.hosts = [project.host];
      return;
    }
    atLoadTime(entry.placeOf('hosts'), () => {
      const given = evaluateData(scope.context, entry.get('hosts')) ?? [];
      const patterns = [given].flat().map(toStr);
      this.name =
        scope.title(entry.get('name')) ||
        (Array.isArray(entry.get('hosts')) ? patterns.join(',') : toStr(given));
      this.hosts = project.select(patterns);
    });
  }

  addRole(role: Role): void {
    this.roleNames.push(role.name);
    this.dependencyNames.push(...role.allDependencies.map(({ name }) => name));
    if (role.use.task?.isPublic ?? true) this.layers.push(...role.exportedLayers);
  }

  /** The variables of a host in this play. With no host, those that the play itself can use. */
  layersOf(given: Host | undefined): Layer[] {
    const { project } = this;
    const host = given ?? (project.hasInventory ? undefined : project.host);
    const layers = [...(host ? [connectionLayer(host.name)] : []), ...project.layersOf(host), ...this.layers];
    if (this.entry.get('vars_files') === null) return layers;
    let files = this.fileLayers.get(host);
    if (!files) this.fileLayers.set(host, (files = this.loadVariableFiles(layers, host !== undefined)));
    return [...layers, ...files];
  }

  /** The name of a file may depend on facts, so call this when there are new ones. */
  forgetVariableFiles(): void {
    this.fileLayers.clear();
  }

  private loadVariableFiles(others: readonly Layer[], hasHost: boolean): Layer[] {
    const { entry, project } = this;
    const { controller, warnings } = project.session;
    const visible = others.filter(
      ({ level }) => level !== 'set_fact and register' && level !== 'include_vars',
    );
    const loaded: Layer[] = [];
    const namesOf = (given: Value): string[] | undefined => {
      try {
        // An item that is a list names alternatives.
        return [evaluateData(project.evaluation([...visible, ...loaded]), given)].flat().map(toStr);
      } catch (error) {
        if (!(error instanceof Fault) || error.kind !== 'undefined') throw error;
        if (hasHost)
          warnings.add(`An item of vars_files is skipped until it can be worked out: ${error.message}`);
        return undefined;
      }
    };
    const { searchPath, module } = controller;
    this.scope.useSearchPath();
    for (const given of entry.list('vars_files'))
      atLoadTime(entry.placeOf('vars_files'), () => {
        const names = namesOf(given);
        if (!names) return;
        const name = names.find((each) => findPath(controller, each, 'vars')) ?? names[0] ?? '';
        loaded.push({
          level: 'play vars_files',
          variables: project.files.load(findFile(controller, name, 'vars')),
        });
      });
    Object.assign(controller, { searchPath, module });
    return loaded;
  }
}
