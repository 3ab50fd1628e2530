// The variables that Ansible sets itself.
import type { Shape } from './shape.js';

const ABOUT_HOSTS =
  /^(?:groups|group_names|hostvars|inventory_hostname(?:_short)?|play_hosts|ansible_play_(?:hosts|hosts_all|batch))$/;
/** Ansible sets these itself, and they are no facts. */
const ABOUT_RUN =
  /^(?:(?:playbook|inventory)_dir|inventory_file|role_(?:name|names|path)|template_\w+|vars|ansible_(?:managed|version|(?:check|diff)_mode|verbosity|forks|play_name|\w+_tags|\w*role_names?|failed_\w+|loop(?:_var)?|index_var|search_path|playbook_python))$/;

/** Whether the text of an inventory, or of a file of variables, may define a name. */
export function mayDefine(text: string, name: string): boolean {
  return new RegExp(`(?:^|[\\s{,"])${name}"?(?:=|:\\s)`).test(text);
}

export const isAboutHosts = ({ name }: Pick<Shape, 'name'>): boolean => ABOUT_HOSTS.test(name);
export const isFact = ({ name }: Pick<Shape, 'name'>): boolean =>
  /^ansible_/.test(name) && !ABOUT_HOSTS.test(name) && !ABOUT_RUN.test(name);
export const isAnsibles = (shape: Pick<Shape, 'name'>): boolean =>
  isAboutHosts(shape) || isFact(shape) || ABOUT_RUN.test(shape.name);
