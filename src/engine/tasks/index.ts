import { Fault } from '../core/errors.js';
import type { Source } from '../core/source.js';
import type { Program } from '../runtime/session.js';
import { Entry } from './entry.js';
import { Host } from './host.js';
import { Report } from './report.js';
import { PlayRun } from './run-play.js';
import type { Play } from './run-play.js';
import { PLAY_KEYWORDS, checkDefinedNames, checkKeywords, readSteps } from './task.js';
import { TaskScope } from './task-scope.js';

function readPlay(entry: Entry): Play {
  const imported = entry.keys().find((key) => key.endsWith('import_playbook'));
  if (imported)
    throw new Fault(
      'unsupported',
      'import_playbook is not run here.',
      'Write its plays out.',
      entry.placeOf(imported),
    );
  if (!entry.data.has('hosts'))
    entry.refuse(undefined, "A play needs 'hosts'.", "A play's tasks go under its 'tasks'.");
  checkKeywords(entry, PLAY_KEYWORDS, 'a play');
  checkDefinedNames(entry);
  const [handlers, ...sections] = ['handlers', 'pre_tasks', 'tasks', 'post_tasks'].map((key) =>
    readSteps(entry.entries(key)),
  );
  return { entry, sections, handlers };
}

/** A playbook, or a list of tasks. Its program gives what `ansible-playbook` prints. */
export function compileTasks(source: Source): Program {
  const entries = Entry.load(source);
  const isPlaybook = entries.some((entry) => entry.data.has('hosts'));
  const plays = isPlaybook
    ? entries.map(readPlay)
    : [{ entry: Entry.blank(source), sections: [readSteps(entries)], handlers: [] }];
  return (evaluation) => {
    const report = new Report();
    const scope = new TaskScope(new Host(evaluation));
    for (const play of plays) {
      const stop = new PlayRun(play, scope, report).run();
      if (typeof stop !== 'object') continue;
      if (stop.outcome.fault) throw stop.outcome.fault;
      report.count('failed');
      break;
    }
    if (isPlaybook) report.recap();
    return report.text;
  };
}
