import { OnDemand } from '../core/on-demand.js';
import { withoutLimits } from '../core/run.js';
import type { Source } from '../core/source.js';
import { Project } from '../inventory/project.js';
import type { Evaluation } from '../runtime/evaluation.js';
import { readPlaybook } from './playbook.js';
import { Report } from './report.js';
import { PlayRun } from './run-play.js';
import type { PlaybookState } from './run-steps.js';
import { startingScope, templatePlays } from './template-path.js';

export { layersAtTemplatePath } from './template-path.js';

const diskModules = new OnDemand(() => import('./disk/index.js'));

/** A playbook, or a list of tasks. Its program gives what `ansible-playbook` prints. */
export function compileTasks(source: Source): (given: Evaluation, project?: Project) => string {
  const playbook = readPlaybook(source);
  return (given, project = new Project(given)) => {
    const { options, details } = given.session;
    const report = new Report(Boolean(options.verbose), options.host || undefined);
    const disks = options.disk ? new (diskModules.get().Disks)(options) : undefined;
    const state: PlaybookState = { report, failed: new Set(), disks };
    details.tasks = report.tasks;
    try {
      const plays = templatePlays(playbook, project);
      // As in Ansible, a missing role or import is found before any task runs.
      const runs = plays.map((play) => new PlayRun(play, startingScope(play)));
      for (const run of runs) if (!run.run(state)) break;
      if (!plays.some(({ hosts }) => report.concerns(hosts)) && options.host)
        given.warn(`No play has run on '${options.host}'.`);
      if (plays.some((play) => play.isWhole)) report.recap();
    } catch (error) {
      details.printed = report.text;
      report.addStatus('failed');
      throw error;
    } finally {
      details.failedHosts = Array.from(state.failed, ({ name }) => name);
      if (disks)
        Object.assign(
          details,
          withoutLimits(() => disks.describe(project.inventory.hosts.keys())),
        );
    }
    if (!state.fault) return report.text;
    details.printed = report.text;
    throw state.fault;
  };
}
