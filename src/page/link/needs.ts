// Follows what one section uses to the variables and files of the page, and what those use in turn.
import { fromYaml } from './definitions.js';
import type { Definition } from './definitions.js';
import type { Found, Page } from './page.js';
import { addUses } from './reading.js';
import type { Shape } from './shape.js';
import { Usage, Walk, addYaml } from './usage.js';
import type { Locals, Lookup } from './usage.js';

/** These ask about the files of the machine that runs them. */
const ABOUT_PATHS = /^test (?:is_)?(?:\w*exists|\w*file|dir\w*|mount|link)$|fileglob|realpath/;

/** A definition from the fixtures has no section. */
export type Chosen = Omit<Found, 'section'> & Partial<Found>;

export class Needs {
  readonly variables = new Map<string, Chosen>();
  /** The section that is each file, by the name that the engine must find it under. */
  readonly files = new Map<string, number>();
  private readonly tasks: Walk;
  private readonly seenFiles = new Set<string>();

  /** Several sections may add to one `usage`. */
  constructor(
    private readonly page: Page,
    private readonly index: number,
    private readonly fixtures: readonly Definition[],
    readonly usage = new Usage(),
  ) {
    this.tasks = new Walk(usage, (names, locals) => this.addFiles(names, locals));
    const { shown } = page.reading(index);
    addUses(page.reading(index), this.tasks);
    if (shown) this.choose({ definition: shown, section: index });
    this.resolve();
  }

  /** The names that nothing on the page defines. */
  get missing(): Shape[] {
    const added = fromYaml(this.page.sections[this.index].vars ?? '').map(({ name }) => name);
    return [...this.usage.names.values()].filter(
      ({ name }) => !this.variables.has(name) && !added.includes(name),
    );
  }

  /** Whether a sample might give it something that it needs. */
  get isLacking(): boolean {
    return (
      this.patterns.length > 0 ||
      this.unanswered.length > 0 ||
      [...this.usage.plugins].some((plugin) => ABOUT_PATHS.test(plugin)) ||
      this.lacksVariable
    );
  }

  get lacksVariable(): boolean {
    return this.missing.some(
      ({ name, isCalled, isOptional, registeredBy }) =>
        !isCalled && (!isOptional || registeredBy || name.startsWith('ansible_')),
    );
  }

  /** The lookups of the environment, and of files that the page does not show. */
  get unanswered(): Lookup[] {
    return this.usage.lookups.filter(
      ({ name, args }) => name === 'env' || !this.files.has(args[0]?.literal as string),
    );
  }

  /** The patterns of its plays. */
  get patterns(): string[] {
    return this.page.reading(this.index).patterns ?? [];
  }

  private choose(chosen: Chosen): void {
    const { definition, section } = chosen;
    if (this.variables.has(definition.name)) return;
    this.variables.set(definition.name, chosen);
    if (definition.node) addYaml(this.usage, definition.node);
    else if (definition.form === 'statement') this.usage.addTemplate(definition.text);
    if (section === undefined || !/[\s[,]\*\w/.test(definition.text)) return;
    // An alias needs its anchor.
    for (const other of this.page.reading(section).definitions)
      if (other.line < definition.line && /\s&\w/.test(other.text))
        this.choose({ definition: other, section });
  }

  private find(name: string): Chosen | undefined {
    const fixture = this.fixtures.findLast((each) => each.name === name);
    return this.page.definitionOf(name, this.index) ?? (fixture && { definition: fixture });
  }

  /** A page that lists facts as `ansible_x` has shown `ansible_facts.x` too. */
  private findFacts({ name, keys }: Shape): Chosen | undefined {
    const found = name === 'ansible_facts' ? [...keys.keys()].map((key) => this.find(`ansible_${key}`)) : [];
    if (found.length === 0 || !found.every((each) => each?.definition.node)) return undefined;
    const text = [`${name}:`, ...found.map((each) => each!.definition.text.replace('ansible_', ''))]
      .join('\n')
      .replaceAll('\n', '\n  ');
    return { definition: { name, text, line: 0, column: 0 }, section: found[0]!.section };
  }

  private resolve(): void {
    const { page, index, usage } = this;
    const tried = new Set<string>();
    for (let size = -1; size < tried.size + this.seenFiles.size;) {
      size = tried.size + this.seenFiles.size;
      for (const [name, shape] of usage.names) {
        if (tried.has(name)) continue;
        tried.add(name);
        const chosen = this.find(name) ?? this.findFacts(shape);
        // What the tasks themselves set or register has nothing to do with another block's use of that name.
        const isOwn = shape.registeredBy || (shape.isOptional && this.tasks.facts.has(name));
        const isFunction = shape.isCalled && chosen?.definition.form !== 'statement';
        const owner = page.sections[chosen?.section ?? index];
        // Data right beside the tasks shows what they register.
        const reach = owner.kind === 'data' && shape.registeredBy ? 1 : 0;
        const isNear = Math.abs(owner.block - page.sections[index].block) <= reach;
        if (chosen && !isFunction && (!isOwn || isNear)) this.choose(chosen);
      }
      for (const name of usage.readsAnyVariable
        ? [...page.names, ...this.fixtures.map((each) => each.name)]
        : this.marked()) {
        const chosen = this.find(name);
        if (
          chosen &&
          !/^(?:fact|statement|comment)$/.test(chosen.definition.form ?? '') &&
          !this.variables.has(name)
        )
          this.variables.set(name, chosen);
      }
      this.addFiles([...usage.texts], new Map());
    }
  }

  /** The names that it gets whether it uses them or not: its own, and those of blocks that are marked as its variables. */
  private marked(): string[] {
    const { page, index } = this;
    const own = page.sections[index].kind === 'tasks' ? [] : [index];
    return [...page.markedFor(index), ...own]
      .flatMap((at) => page.reading(at).definitions)
      .map(({ name }) => name)
      .filter((name) => name !== page.reading(index).key);
  }

  private addFiles(texts: readonly string[], locals: Locals): void {
    const { page, index } = this;
    for (const text of texts) {
      if (this.seenFiles.has(text)) continue;
      this.seenFiles.add(text);
      for (const [name, section] of page.files?.namedBy(text, index) ?? []) {
        if (this.files.has(name)) continue;
        this.files.set(name, section);
        const { kind } = page.sections[section];
        if (kind === 'tasks') page.reading(section).walk!(this.tasks, locals);
        else if (kind !== 'file' && kind !== 'plugin')
          this.usage.addTemplate(page.files!.textOf(section), locals);
      }
    }
  }
}
