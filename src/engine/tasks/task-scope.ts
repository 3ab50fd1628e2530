import type { Host } from '../inventory/inventory.js';
import type { Layer, Level } from '../inventory/precedence.js';
import type { Project } from '../inventory/project.js';
import { strictBoolean } from '../plugins/shared/boolean.js';
import { PLAYBOOK_DIR, absolutePath } from '../plugins/shared/files.js';
import { toStr } from '../python/ops/repr.js';
import { dirname } from '../python/stdlib/posixpath.js';
import { Dict } from '../python/types/dict.js';
import type { Value } from '../python/types/value.js';
import type { Context } from '../runtime/context.js';
import { DeferredJinja } from '../runtime/deferred.js';
import { dialect } from '../runtime/dialect.js';
import { withPlace } from '../runtime/faults.js';
import { omit } from '../runtime/special-values.js';
import { evaluateData } from './arguments.js';
import { firstFalse } from './conditions.js';
import type { Entry } from './entry.js';
import { lenientText } from './lenient.js';
import type { Play } from './play.js';
import type { Role } from './role.js';
import { shortName } from './vocabulary.js';

interface Parts {
  /** The play, roles, blocks, imports and task whose keywords apply, from the outside in. */
  readonly entries: readonly Entry[];
  /** The variables that they set. */
  readonly layers: readonly Layer[];
  /** The innermost task or play that is written in the template itself. */
  readonly origin: Entry;
  readonly role?: Role;
  /** None while a play is being read. */
  readonly host?: Host;
  /** What the running task has set so far, which its host sees before any other does. */
  readonly unsaved?: () => Layer[];
}

/** Where a task stands: the play, roles, blocks and imports around it, whose keywords and variables it inherits. */
export class TaskScope {
  constructor(
    readonly play: Play,
    private readonly parts: Parts,
  ) {}

  get project(): Project {
    return this.play.project;
  }

  get role(): Role | undefined {
    return this.parts.role;
  }

  get origin(): Entry {
    return this.parts.origin;
  }

  get layers(): Layer[] {
    const { host, layers, unsaved } = this.parts;
    return [...this.play.layersOf(host), ...layers, ...(unsaved?.() ?? [])];
  }

  /** The variables as they are now. */
  get context(): Context {
    return this.project.evaluation(this.layers);
  }

  private with(changes: Partial<Parts>): TaskScope {
    return new TaskScope(this.play, { ...this.parts, ...changes });
  }

  on(host: Host | undefined, unsaved?: Parts['unsaved']): TaskScope {
    return this.with({ host, unsaved });
  }

  withLayers(...added: Layer[]): TaskScope {
    return this.with({ layers: [...this.parts.layers, ...added] });
  }

  /** Inside a block, an import or a task. */
  within(entry: Entry, level: Level = 'block vars'): TaskScope {
    const { entries, layers, origin } = this.parts;
    return this.with({
      entries: [...entries, entry],
      layers: [...layers, { level, variables: entry.mapping('vars').data }],
      origin: level === 'task vars' && entry.placeOf().source.name === 'template' ? entry : origin,
    });
  }

  /** Inside a role, whose variables take the place of those of the role around it. */
  inRole(role: Role): TaskScope {
    const { entries, layers } = this.parts;
    const isOfRole = ({ level }: Layer): boolean => level.startsWith('role ') || level === 'magic variables';
    return this.with({
      role,
      entries: role.use.task ? entries : [...entries, role.entry],
      layers: [...layers.filter((layer) => !isOfRole(layer)), ...role.layers],
    });
  }

  /** What the tasks of an import inherit from it: its keywords, and its variables as those of a block. */
  imported(): TaskScope {
    return this.with({ layers: this.relevel({ 'task vars': 'block vars' }) });
  }

  /** What the tasks of an include inherit from it: its variables and its item, and none of its keywords. */
  included(): TaskScope {
    const layers = this.relevel({ 'task vars': 'include params', 'loop variables': 'include params' });
    return this.with({
      entries: this.parts.entries.slice(0, -1),
      layers,
      host: undefined,
      unsaved: undefined,
    });
  }

  private relevel(levels: Partial<Record<Level, Level>>): Layer[] {
    return this.parts.layers.map(({ level, variables }) => ({ level: levels[level] ?? level, variables }));
  }

  /** In the file that a role starts with, tasks are looked for in the role's `tasks`, even if that file is deeper. */
  get isInFirstFile(): boolean {
    return this.role?.startsWith(this.parts.entries.at(-1)?.placeOf().source.name ?? '') ?? false;
  }

  /** Has files looked for from here: in the roles, beside the task's own file, and beside the playbook. */
  useSearchPath(module?: string): void {
    const { controller, options } = this.project.session;
    const { name } = (this.parts.entries.at(-1) ?? this.origin).placeOf().source;
    const file = name === 'template' ? (options.templatePath ?? '') : name;
    const roles = this.role?.chain.map(({ path }) => path) ?? [];
    const own =
      /^(include|import)_tasks$/.test(module ?? '') && this.isInFirstFile
        ? []
        : [absolutePath(dirname(file))];
    const folders = new Set([...roles, ...own, this.project.playbookDir]);
    controller.searchPath = Array.from(folders, (folder) => `${folder}/`.replace(`${PLAYBOOK_DIR}/`, ''));
    controller.module = module;
  }

  /** A name as a banner shows it. */
  title(name: Value): string {
    return (
      name instanceof DeferredJinja
        ? (dialect.tasks?.title ?? lenientText)(this.context, name.source)
        : toStr(name ?? '')
    ).trim();
  }

  /** The innermost value of a keyword, or None. */
  keyword<T = Value>(key: string, convert: (value: Value) => T = (value) => value as T): T | null {
    for (const entry of this.parts.entries.toReversed()) {
      try {
        const value = entry.get(key) === null ? omit : evaluateData(this.context, entry.get(key));
        if (value !== omit) return convert(value);
      } catch (error) {
        throw withPlace(error, entry.placeOf(key));
      }
    }
    return null;
  }

  flag(key: string, usual = false): boolean {
    return this.keyword(key, strictBoolean) ?? usual;
  }

  /** The values of a keyword that adds up from the outside in, such as `when`, as they are written. */
  list(key: string): Value[] {
    return this.parts.entries.flatMap((entry) => entry.list(key));
  }

  /** The same as names, for `tags` and `notify`. */
  names(key: string, values = this.list(key)): string[] {
    return values
      .flatMap((value) => (typeof value === 'string' ? value : evaluateData(this.context, value)))
      .filter((name) => name !== omit && name !== null)
      .map(toStr);
  }

  /** The arguments that `module_defaults` gives a module, from the outside in. */
  moduleDefaults(module: string): Value[] {
    return this.list('module_defaults')
      .flatMap((defaults) => (defaults instanceof Dict ? defaults.peekEntries() : []))
      .filter(([name, args]) => shortName(toStr(name)) === module && args !== null)
      .map(([, args]) => args);
  }

  /** With the option `values`: keeps what has just been evaluated here, unless it is under `no_log` or `task` is null. */
  keepValues(task?: number | null, item?: string): void {
    const { host } = this.parts;
    const occasion = {
      ...(typeof task === 'number' && { task }),
      ...(host && { host: host.name }),
      ...(item !== undefined && { item }),
    };
    this.project.session.values?.keep(occasion, () => task === null || this.flag('no_log'));
  }

  /** With the option `values`: evaluates the `vars` of an entry that nothing has read, and all that was read in part. */
  settleValues(entry: Entry): void {
    const { values } = this.project.session;
    values?.evaluateUnread(entry.mapping('vars').data, () => this.context);
    values?.settle();
  }

  /** Does work whose templates are recorded elsewhere, or are not what a task has used. */
  unrecorded<T>(work: () => T): T {
    const { values } = this.project.session;
    return values ? values.without(work) : work();
  }

  /** The first `when` that does not hold. */
  falseCondition(): Value | undefined {
    for (const entry of this.parts.entries) {
      const condition = entry.get('when') === null ? undefined : firstFalse(this.context, entry, 'when');
      if (condition !== undefined) return condition;
    }
    return undefined;
  }
}
