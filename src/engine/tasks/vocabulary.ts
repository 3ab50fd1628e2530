// The keywords and modules that a playbook may name. It imports nothing, as code that only reads a page uses it too.

const words = (text: string): string[] => text.split(/\s+/);

export const COMMON_KEYWORDS: readonly string[] = words(
  `any_errors_fatal become become_exe become_flags become_method become_user check_mode collections
  connection debugger diff environment ignore_errors ignore_unreachable module_defaults name no_log port remote_user
  run_once tags throttle timeout vars`,
);
export const BLOCK_KEYWORDS: readonly string[] = [
  ...COMMON_KEYWORDS,
  ...words('always block delegate_facts delegate_to notify rescue when'),
];
/** Without those that start with `with_`: see `isTaskKeyword`. */
export const TASK_KEYWORDS: readonly string[] = [
  ...COMMON_KEYWORDS,
  ...words(`args async changed_when delay delegate_facts delegate_to failed_when listen loop loop_control notify poll
  register retries until when`),
];
export const PLAY_KEYWORDS: readonly string[] = [
  ...COMMON_KEYWORDS,
  ...words(`fact_path force_handlers gather_facts gather_subset gather_timeout handlers hosts max_fail_percentage order
  post_tasks pre_tasks roles serial strategy tasks user vars_files vars_prompt`),
];
export const LOOP_KEYWORDS: readonly string[] = words(
  'break_when extended extended_allitems index_var label loop_var pause',
);
/** The keys of a play or a block that hold a list of tasks. */
export const TASK_LIST_KEYS: readonly string[] = words(
  'pre_tasks tasks post_tasks handlers block rescue always',
);

/** The modules of `ansible.builtin`. */
export const BUILTIN_MODULES: readonly string[] = words(
  `add_host apt apt_key apt_repository assemble assert async_status blockinfile command copy cron deb822_repository
  debconf debug dnf dnf5 dpkg_selections expect fail fetch file find gather_facts get_url getent git group group_by
  hostname import_playbook import_role import_tasks include_role include_tasks include_vars iptables known_hosts
  lineinfile meta mount_facts package package_facts pause ping pip raw reboot replace rpm_key script service
  service_facts set_fact set_stats setup shell slurp stat subversion systemd systemd_service sysvinit tempfile template
  unarchive uri user validate_argument_spec wait_for wait_for_connection yum yum_repository`,
);

/** The modules that need no machine, so that what they register is known. */
export const ENGINE_MODULES: readonly string[] = words(
  'add_host assert debug fail group_by include_vars set_fact',
);

/** A module that really runs when there is a `disk`. */
export interface DiskModule {
  /** The argument that names the file on the host, and then its aliases. */
  readonly path: readonly string[];
  /** Whether it edits the text that the file has, writes it anew, sets its kind and mode, or only reads it. */
  readonly effect: 'edits' | 'writes' | 'manages' | 'reads';
}

const EDITED = { path: ['path', 'dest', 'destfile', 'name'], effect: 'edits' } as const;

const DISK_MODULES: Readonly<Record<string, DiskModule>> = {
  blockinfile: EDITED,
  copy: { path: ['dest'], effect: 'writes' },
  file: { path: ['path', 'dest', 'name'], effect: 'manages' },
  ini_file: { path: ['path', 'dest'], effect: 'edits' },
  lineinfile: EDITED,
  replace: EDITED,
  slurp: { path: ['src', 'path'], effect: 'reads' },
  stat: { path: ['path', 'dest', 'name'], effect: 'reads' },
  template: { path: ['dest'], effect: 'writes' },
};

/** A module's name without `ansible.builtin.`. */
export function shortName(action: string): string {
  return action.replace(/^ansible\.(builtin|legacy)\./, '');
}

/** Whether a key of a task is a keyword, and so not its module. */
export function isTaskKeyword(key: string): boolean {
  return TASK_KEYWORDS.includes(key) || key.startsWith('with_');
}

/** Whether a module's text is a command line, in which `a=b` is no argument of the module's. */
export function isCommand(action: string): boolean {
  return /(^|\.)(win_)?(command|shell|raw|script)$/.test(action);
}

export const HOME = '/root';

/** A module's argument of the type `path`, with a leading `~` expanded. */
export function withHome(path: string): string {
  return path.replace(/^~([\w.-]*)(?=\/|$)/, (_, user: string) =>
    user && user !== 'root' ? `/home/${user}` : HOME,
  );
}

/** The absolute path that a module's argument names. */
export function pathOnDisk(path: string): string {
  return withHome(path).replace(/^(?!\/)(?:\.\/)?/, `${HOME}/`);
}

/** How a module, by its short or its full name, works on a disk. Undefined if it does not. */
export function diskModule(action: string): DiskModule | undefined {
  const name = shortName(action).replace(/^community\.general\.(?=ini_file$)/, '');
  return Object.hasOwn(DISK_MODULES, name) ? DISK_MODULES[name] : undefined;
}
