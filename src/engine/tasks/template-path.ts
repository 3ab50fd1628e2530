// What the option `templatePath` means: a file in a role's folder belongs to that role.
import type { Source } from '../core/source.js';
import type { Layer } from '../inventory/precedence.js';
import type { Project } from '../inventory/project.js';
import { PLAYBOOK_DIR, absolutePath } from '../plugins/shared/files.js';
import { basename, dirname } from '../python/stdlib/posixpath.js';
import { Dict } from '../python/types/dict.js';
import { Entry } from './entry.js';
import { Play } from './play.js';
import { playsOf } from './playbook.js';
import type { Playbook } from './playbook.js';
import { Role } from './role.js';
import type { TaskScope } from './task-scope.js';

const IN_ROLE = /^(.*\/roles\/.+?)\/(?:templates|tasks|handlers|files)\//;

/** The plays of the template. A playbook's folder is its own, and a list of tasks belongs to the project's. */
export function templatePlays(playbook: Playbook, project: Project): Play[] {
  const { templatePath } = project.session.options;
  const isWhole = playbook.some((item) => 'key' in item || item.entry.data.has('hosts'));
  const folder = templatePath && isWhole ? dirname(absolutePath(templatePath)) : PLAYBOOK_DIR;
  // A bare list of tasks stands for a part of a play, which has gathered its facts.
  project.usesSavedFacts = !isWhole;
  return playsOf(playbook, project, folder).map((written) => new Play(written, project));
}

/** The scope that a play's tasks start from. */
export function startingScope(play: Play): TaskScope {
  const { project, scope } = play;
  project.playbookDir = play.written.folder;
  const path = IN_ROLE.exec(absolutePath(project.session.options.templatePath ?? ''))?.[1];
  if (!path || play.isWhole) return scope;
  return scope.inRole(
    new Role(basename(path), path, new Entry(new Dict(), scope.origin.placeOf()), {}, play.roles),
  );
}

/** What a template that is no task sees. It also sets where its files are looked for. */
export function layersAtTemplatePath(project: Project): Layer[] {
  const source: Source = { name: 'template', text: '' };
  const entry = new Entry(new Dict(), { source, offset: 0 });
  const scope = startingScope(
    new Play({ entry, sections: [], handlers: [], folder: PLAYBOOK_DIR, importers: [] }, project),
  );
  scope.useSearchPath();
  return [...project.templateLayers(), ...(scope.role?.layers ?? [])];
}
