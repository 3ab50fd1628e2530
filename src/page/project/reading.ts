// Reads a section of tasks as its text now stands.
import { withoutElisions } from '../classify/yaml-blocks.js';
import { linesOf } from '../lines.js';
import { fromComments, fromEntry } from '../link/definitions.js';
import type { Definition } from '../link/definitions.js';
import type { Reading } from '../link/reading.js';
import { sectionText } from '../sections.js';
import type { Section } from '../types.js';
import { entriesOf, entryOf, isTemplated, parseYaml, stringsIn } from '../yaml.js';
import { allSteps, factsSetBy, loopOf, stepsOf } from './playbook.js';
import type { Step } from './playbook.js';
import { walkSteps } from './task-usage.js';

function fromTasks(steps: readonly Step[]): Definition[] {
  return allSteps(steps).flatMap((step) => {
    const vars = entriesOf(entryOf(step, 'vars')).map((entry) =>
      fromEntry(entry, 0, step.isPlay ? undefined : 'task'),
    );
    const facts = factsSetBy(step).map((name): Definition => {
      const entry = entryOf(step.args, name);
      const isOnce = entry && !loopOf(step) && !entryOf(step, 'when');
      if (isOnce && !isTemplated(entry.node)) return fromEntry(entry);
      const asVariable = isOnce && vars.length === 0 ? fromEntry(entry) : undefined;
      return { name, text: '', line: 0, column: 0, form: 'fact', asVariable };
    });
    return [...vars, ...facts];
  });
}

export function stepsIn(section: Section): Step[] {
  return stepsOf(parseYaml(withoutElisions(sectionText(section))));
}

export function readTasks(section: Section): Reading {
  const text = sectionText(section);
  const steps = stepsIn(section);
  const valuesOf = (key: string) => steps.flatMap((play) => entryOf(play, key)?.node ?? []);
  // Of a list of choices, the last must be there.
  const files = valuesOf('vars_files').flatMap(({ items }) =>
    items.flatMap((node) => stringsIn(node).slice(-1)),
  );
  return {
    // A block scalar at the end keeps its last line break.
    template: withoutElisions(text) + (/\s[|>][-+\d]* *$/m.test(text) ? '\n' : ''),
    mode: 'tasks',
    line: 0,
    column: 0,
    definitions: [...fromComments(linesOf(text)), ...fromTasks(steps)],
    walk: (walk, locals) => walkSteps(steps, walk, locals),
    patterns: valuesOf('hosts')
      .flatMap(stringsIn)
      .map((node) => node.text),
    varsFiles: files.map((node) => node.text),
  };
}
