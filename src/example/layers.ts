import type { ExampleSpec, FieldName } from './spec.js';

/** What the reader has changed. A file that they have removed is null. */
export type Edits = Partial<Omit<ExampleSpec, 'files'>> & { files?: Record<string, string | null> };

/** An example in three layers: the reader's edits, over what a program has given, over what the page holds. */
export class Layers {
  given: Partial<ExampleSpec> = {};
  edits: Edits = {};
  /** The example whose variables this one shows and edits. */
  varsOwner: Layers = this;

  readonly #followers = new Set<Layers>();
  readonly #readBase: () => Partial<ExampleSpec>;
  readonly #onChange?: () => void;
  #base?: Partial<ExampleSpec>;

  constructor(readBase: () => Partial<ExampleSpec>, onChange?: () => void) {
    this.#readBase = readBase;
    this.#onChange = onChange;
  }

  /** Without the reader's edits. It is read on first use, as a page may make hundreds of examples in one task. */
  get written(): ExampleSpec {
    const base = (this.#base ??= this.#readBase());
    const files = { ...base.files, ...this.given.files };
    return { template: '', vars: '', mode: 'auto', ...base, ...this.given, files };
  }

  get spec(): ExampleSpec {
    const { written, edits, varsOwner } = this;
    const files = Object.entries({ ...written.files, ...edits.files }).filter(([, text]) => text !== null);
    const vars = varsOwner.edits.vars ?? varsOwner.written.vars;
    return { ...written, ...edits, vars, files: Object.fromEntries(files) as ExampleSpec['files'] };
  }

  /** Reads the page again. New text from the author replaces the reader's, unless `keepsEdits`. */
  reread(keepsEdits?: boolean): void {
    const before = this.#base;
    if (!before) return;
    this.#base = this.#readBase();
    for (const name of ['template', 'vars'] as const)
      if (!keepsEdits && before[name] !== this.#base[name]) delete this.edits[name];
    this.#changed();
  }

  follow(owner: Layers = this): void {
    this.varsOwner.#followers.delete(this);
    (this.varsOwner = owner).#followers.add(this);
  }

  /** Sets a field for the author, in place of the reader's edit. */
  give<Name extends FieldName>(name: Name, value: ExampleSpec[Name] | null | undefined): void {
    if (value === undefined || value === null) delete this.given[name];
    else this.given[name] = value;
    delete this.edits[name];
    this.#changed();
  }

  edit({ vars, files, ...others }: Edits): void {
    if (vars !== undefined) this.varsOwner.edits.vars = vars;
    if (files) this.edits.files = { ...this.edits.files, ...files };
    Object.assign(this.edits, others);
    this.#changed();
  }

  reset(): void {
    this.edits = {};
    delete this.varsOwner.edits.vars;
    this.#changed();
  }

  #changed(): void {
    for (const each of [this, this.varsOwner, ...this.varsOwner.#followers]) each.#onChange?.();
  }
}
