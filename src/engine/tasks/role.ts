import { nested } from '../core/budget.js';
import { Fault, failWith } from '../core/errors.js';
import type { Source } from '../core/source.js';
import { didYouMean } from '../core/spelling.js';
import { placeOfKey, setPlaceOfKey } from '../inventory/places.js';
import { layersAt } from '../inventory/precedence.js';
import type { Layer } from '../inventory/precedence.js';
import type { Project } from '../inventory/project.js';
import { withExtensions } from '../inventory/variable-files.js';
import { PLAYBOOK_DIR, absolutePath, entryAt, findFile } from '../plugins/shared/files.js';
import { readBoolean } from '../plugins/shared/boolean.js';
import { toStr } from '../python/ops/repr.js';
import { basename, dirname, joinPaths } from '../python/stdlib/posixpath.js';
import { Dict } from '../python/types/dict.js';
import type { Value } from '../python/types/value.js';
import { Entry, writtenRepr } from './entry.js';
import { COMMON_KEYWORDS } from './vocabulary.js';

const ROLE_KEYWORDS = [...COMMON_KEYWORDS, 'delegate_facts', 'delegate_to', 'role', 'when'];

const IN_COLLECTION = /\/ansible_collections\/(\w+)\/(\w+)\/roles(?:\/\w+)+$/;

type Part = 'tasks' | 'vars' | 'defaults' | 'handlers';

/** How a role is used. */
interface Use {
  /** The role that depends on it, or whose task names it. */
  readonly parent?: Role;
  /** What the keyword `collections` says where it is named. */
  readonly collections?: readonly Value[];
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
      return found ? loader.project.files.under(found) : [];
    });
    this.meta = this.metaFile('main');
    this.dependencies = nested(() => loader.loadList(this.meta, 'dependencies', this));
  }

  get collection(): string | undefined {
    return IN_COLLECTION.exec(this.path)?.slice(1).join('.');
  }

  /** Its name without its collection. */
  get shortName(): string {
    return this.collection ? this.name.slice(this.name.lastIndexOf('.') + 1) : this.name;
  }

  /** A file in its `meta` folder, which is empty if there is none. */
  metaFile(name: string): Entry {
    const found = this.existing('meta', name, true);
    const [data = new Dict()] = found ? this.loader.project.files.under(found) : [];
    return new Entry(data, this.entry.placeOf());
  }

  /** For a usual name, a file with an extension comes before one without. Only variables may be in a folder. */
  private existing(part: Part | 'meta', name: string, isUsual: boolean): string | undefined {
    const { session } = this.loader.project;
    const bare = `${this.path}/${part}/${name}`;
    const paths = withExtensions(session, bare).filter(
      (path) => part === 'vars' || part === 'defaults' || !(entryAt(session.controller, path) instanceof Set),
    );
    return (isUsual && paths.find((path) => path !== bare)) || paths[0];
  }

  /** Whether its tasks start in the file of this name. */
  startsWith(name: string): boolean {
    return (
      absolutePath(name) ===
      this.existing('tasks', this.use.task?.files.tasks ?? 'main', !this.use.task?.files.tasks)
    );
  }

  /** The path of one of its parts. Only `main` may be missing. */
  private find(part: Part): string | undefined {
    const name = this.use.task?.files[part];
    const found = this.existing(part, name ?? 'main', !name);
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
      role_name: this.shortName,
      ansible_role_name: this.name,
      role_path: this.path,
      ansible_collection_name: this.collection ?? null,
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

/** The name under which Galaxy installs a dependency that has only a `src`. */
function nameInSource(src: Value): Value {
  return typeof src === 'string' && /:\/\/|@/.test(src)
    ? basename(src).replace(/(\.git|\.tar\.gz)?(,.*)?$/, '')
    : src;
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
    const { parent, collections = [] } = use;
    // A role looks in its own collection and not in the play's. Those that it lists count only for its tasks.
    const searched = [
      ...(parent?.collection ? [parent.collection] : []),
      ...collections,
      ...(parent && use.task ? parent.meta.list('collections') : []),
    ];
    const candidates = [
      ...[name, ...searched.map((collection) => `${toStr(collection)}.${name}`)]
        .filter((full) => /^\w+(\.\w+){2,}$/.test(full))
        .map((full) => {
          // A role in a subfolder is named without that folder.
          const [namespace, collection, ...inner] = full.split('.');
          const path = `collections/ansible_collections/${namespace}/${collection}/roles/${inner.join('/')}`;
          return [`${namespace}.${collection}.${inner.at(-1)}`, path];
        }),
      ...folders.map((folder) => [name, joinPaths([folder, name])]),
    ];
    const [fullName = name, path] =
      candidates
        .map(([full, each]) => [full, absolutePath(each)])
        .find(([, each]) => name && entryAt(session.controller, each) instanceof Set) ?? [];
    const place = entry.placeOf();
    if (path && !use.task && use.parent?.chain.some((role) => role.path === path))
      throw new Fault('invalid-task', `The role '${name}' depends on itself.`, undefined, place);
    if (path) return new Role(fullName, path, entry, use, this);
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
        (parent && nameInSource(entry.get('src'))) ??
        entry.refuse(undefined, 'A role needs a name.', "Add 'role: NAME'.");
      return (
        this.load(toStr(this.evaluate(name)), entry, {
          parent,
          collections: parent ? [] : owner.list('collections'),
        }) ?? []
      );
    });
  }
}
