import { nested } from '../core/budget.js';
import { Fault, failWith } from '../core/errors.js';
import type { Source } from '../core/source.js';
import { didYouMean } from '../core/spelling.js';
import { placeOfKey, setPlaceOfKey } from '../inventory/places.js';
import { layersAt } from '../inventory/precedence.js';
import type { Layer } from '../inventory/precedence.js';
import type { Project } from '../inventory/project.js';
import { withExtension } from '../inventory/variable-files.js';
import { PLAYBOOK_DIR, absolutePath, entryAt, findFile } from '../plugins/shared/files.js';
import { readBoolean } from '../plugins/shared/boolean.js';
import { toStr } from '../python/ops/repr.js';
import { dirname, joinPaths } from '../python/stdlib/posixpath.js';
import { Dict } from '../python/types/dict.js';
import type { Value } from '../python/types/value.js';
import { Entry, writtenRepr } from './entry.js';
import { COMMON_KEYWORDS } from './vocabulary.js';

const ROLE_KEYWORDS = [...COMMON_KEYWORDS, 'delegate_facts', 'delegate_to', 'role', 'when'];

type Part = 'tasks' | 'vars' | 'defaults' | 'handlers';

/** How a role is used. */
interface Use {
  /** The role that depends on it, or whose task names it. */
  readonly parent?: Role;
  /** Set if `include_role` or `import_role` names it. */
  readonly task?: {
    /** The files that stand in for `main`. */
    readonly files: Readonly<Record<Part, string | null>>;
    readonly isPublic: boolean;
    readonly allowsDuplicates: boolean;
    readonly validates: boolean;
  };
}

/** One use of a role: an item of `roles` or of `dependencies`, or an `include_role` or `import_role` task. */
export class Role {
  readonly meta: Entry;
  readonly dependencies: readonly Role[];
  /** This one, the one that brought it in, and so on outwards. */
  readonly chain: readonly Role[];
  /** Ansible runs a role once for each key, unless it allows duplicates. */
  readonly key: string;
  private readonly defaults: Dict[];
  private readonly variables: Dict[];
  /** What stands under `vars:` where it is listed. */
  private readonly listedVariables: Dict[];
  /** The keys there that are no keywords. */
  readonly params = new Dict();

  constructor(
    readonly name: string,
    readonly path: string,
    readonly entry: Entry,
    readonly use: Use,
    private readonly loader: RoleLoader,
  ) {
    this.chain = [this, ...(use.parent?.chain ?? [])];
    for (const key of use.task ? [] : entry.keys().filter((each) => !ROLE_KEYWORDS.includes(each))) {
      this.params.set(key, entry.get(key));
      setPlaceOfKey(this.params, key, placeOfKey(entry.data, key));
    }
    this.listedVariables = use.task ? [] : [entry.mapping('vars').data];
    const keywords = (use.task ? ['vars'] : ['vars', 'when', 'tags']).map((key) => entry.list(key));
    const params = this.params
      .keys()
      .sort()
      .map((key) => [key, entry.get(toStr(key))]);
    this.key = writtenRepr([path, params, keywords, use.task ? Object.values(use.task.files) : null]);
    [this.defaults, this.variables] = (['defaults', 'vars'] as const).map((part) => {
      const found = this.find(part);
      return found ? loader.project.files.at(found) : [];
    });
    this.meta = this.metaFile('main');
    this.dependencies = nested(() => loader.loadList(this.meta, 'dependencies', this));
  }

  /** A file in its `meta` folder, which is empty if there is none. */
  metaFile(name: string): Entry {
    const [data = new Dict()] = this.loader.project.files.at(`${this.path}/meta/${name}`);
    return new Entry(data, this.entry.placeOf());
  }

  /** The path of one of its parts. Only `main` may be missing. */
  private find(part: Part): string | undefined {
    const name = this.use.task?.files[part];
    const found = withExtension(this.loader.project.session, `${this.path}/${part}/${name ?? 'main'}`);
    if (found || !name) return found;
    const hint = `Add ${this.path.replace(`${PLAYBOOK_DIR}/`, '')}/${part}/${name}.yml to the files.`;
    failWith(
      'file-not-found',
      `The role '${this.name}' has no file ${part}/${name}.`,
      hint,
      this.entry.placeOf(),
    );
  }

  file(part: 'tasks' | 'handlers'): Source | undefined {
    const found = this.find(part);
    return found ? findFile(this.loader.project.session.controller, found) : undefined;
  }

  get allowsDuplicates(): boolean {
    return this.use.task?.allowsDuplicates ?? readBoolean(this.meta.get('allow_duplicates')) ?? false;
  }

  /** All the roles that it depends on, each after its own dependencies. */
  get allDependencies(): Role[] {
    return this.dependencies.flatMap((role) => [...role.allDependencies, role]);
  }

  /** What the rest of the play sees of its variables. */
  get exportedLayers(): Layer[] {
    const roles = [...this.allDependencies, this];
    return [
      ...layersAt(
        'role defaults',
        roles.flatMap((role) => role.defaults),
      ),
      ...layersAt(
        'role vars',
        roles.flatMap((role) => role.variables),
      ),
    ];
  }

  /** What its own tasks see. */
  get layers(): Layer[] {
    const outwardIn = this.chain.toReversed();
    const dependencies = this.allDependencies;
    const variables = [
      ...outwardIn.slice(0, -1).flatMap((role) => [...role.listedVariables, ...role.variables]),
      ...[...dependencies, this].flatMap((role) => role.variables),
      ...this.listedVariables,
    ];
    const includers = this.chain.flatMap(({ use }) => (use.task && use.parent) || []);
    const magic = Dict.of({
      role_name: this.name,
      ansible_role_name: this.name,
      role_path: this.path,
      ansible_collection_name: null,
      ...(includers.length > 0 && {
        ansible_parent_role_names: includers.map(({ name }) => name),
        ansible_parent_role_paths: includers.map(({ path }) => path),
      }),
    });
    return [
      ...layersAt(
        'role defaults',
        [...dependencies, ...outwardIn].flatMap((role) => role.defaults),
      ),
      ...layersAt('role vars', variables),
      ...layersAt(
        'role params',
        outwardIn.map((role) => role.params),
      ),
      { level: 'magic variables', variables: magic },
    ];
  }
}

/** Finds roles where Ansible looks for them. */
export class RoleLoader {
  /** `evaluate` renders a role's name, which may be a template. */
  constructor(
    readonly project: Project,
    private readonly evaluate: (name: Value) => Value,
  ) {}

  /** Without an inventory, an example may name a role that it does not show. */
  load(name: string, entry: Entry, use: Use): Role | undefined {
    const { session, playbookDir, hasInventory } = this.project;
    const beside = use.parent ? [dirname(use.parent.path)] : [];
    const folders = [`${playbookDir}/roles`, `${PLAYBOOK_DIR}/roles`, ...beside, playbookDir];
    const inCollection = name.replace(
      /^(\w+)\.(\w+)\.(?=\w+$)/,
      'collections/ansible_collections/$1/$2/roles/',
    );
    const path = [...folders.map((folder) => joinPaths([folder, name])), inCollection]
      .map(absolutePath)
      .find((each) => name && entryAt(session.controller, each) instanceof Set);
    const place = entry.placeOf();
    if (path && !use.task && use.parent?.chain.some((role) => role.path === path))
      throw new Fault('invalid-task', `The role '${name}' depends on itself.`, undefined, place);
    if (path) return new Role(name, path, entry, use, this);
    const known = entryAt(session.controller, folders[0]);
    const hint =
      didYouMean(name, known instanceof Set ? known : []) ?? `Add roles/${name}/tasks/main.yml to the files.`;
    if (hasInventory) throw new Fault('unknown-role', `There is no role '${name}'.`, hint, place);
    session.warnings.add(`The role '${name}' is not run, as it is not among the files.`, hint);
    return undefined;
  }

  /** The roles under `roles` or `dependencies`. Each is a name, or a mapping with one under `role` or `name`. */
  loadList(owner: Entry, key: string, parent?: Role): Role[] {
    return owner.list(key).flatMap((item) => {
      const isMapping = item instanceof Dict;
      const entry = isMapping
        ? new Entry(item, owner.placeOf(key))
        : new Entry(Dict.of({ role: item }), owner.sourceOf(key, item).within ?? owner.placeOf(key));
      const name =
        entry.get('role') ??
        entry.get('name') ??
        entry.refuse(undefined, 'A role needs a name.', "Add 'role: NAME'.");
      return this.load(toStr(this.evaluate(name)), entry, { parent }) ?? [];
    });
  }
}
