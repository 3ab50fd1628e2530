// What the tasks of one block set with `set_fact`, for the blocks after it.
import type { Engine } from '../../engine/index.js';
import { fromYaml } from '../link/definitions.js';
import type { Definition } from '../link/definitions.js';
import type { Chosen, Needs } from '../link/needs.js';
import type { Page } from '../link/page.js';
import { statesResult } from '../sections.js';
import { hasTags } from '../tags.js';
import type { PageExample } from '../types.js';

interface Given {
  /** An example's variables, with the facts among them worked out. */
  chosen: Chosen[];
  /** One that it needs, and that its tasks did not set. */
  unknownFact?: string;
  hasSampledFacts: boolean;
}

/** A fact is a finished value, so braces in it are only text. */
function asFinished(text: string): string {
  return hasTags(text) ? text.replace(/:(?=\s)/, ': !unsafe') : text;
}

export class Facts {
  private readonly bySection = new Map<number, Promise<{ set: Definition[]; usesSamples: boolean }>>();

  constructor(
    private readonly page: Page,
    private readonly run: Engine['run'],
    private readonly exampleAt: (index: number) => Promise<PageExample>,
  ) {}

  async givenTo(index: number, needs: Needs): Promise<Given> {
    const given: Given = { chosen: [], hasSampledFacts: false };
    for (const each of needs.variables.values()) {
      const { definition, section } = each;
      if (definition.form !== 'fact') {
        given.chosen.push(each);
        continue;
      }
      const { set, usesSamples } = await this.setBy(section!);
      const fact = set.findLast(({ name }) => name === definition.name);
      if (!fact && !needs.usage.names.get(definition.name)?.isOptional) given.unknownFact ??= definition.name;
      if (!fact || (usesSamples && statesResult(this.page.sections[index]))) continue;
      given.chosen.push({ section, definition: { ...definition, text: asFinished(fact.text) } });
      given.hasSampledFacts ||= usesSamples;
    }
    return given;
  }

  private setBy(index: number): Promise<{ set: Definition[]; usesSamples: boolean }> {
    const find = async () => {
      const { spec, usesSamples } = await this.exampleAt(index);
      const { tasks = [] } = await this.run({ ...spec, keepGoing: true });
      return { set: tasks.flatMap(({ facts = '' }) => fromYaml(facts)), usesSamples };
    };
    if (!this.bySection.has(index)) this.bySection.set(index, find());
    return this.bySection.get(index)!;
  }
}
