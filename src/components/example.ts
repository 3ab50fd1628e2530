import type { ReactiveElement } from 'lit';
import type { Mode, Vars } from '../engine/index.js';
import { readSlots, varsIn } from './slots.js';
import type { Slotted } from './slots.js';
import { varsText } from './vars-text.js';

/** All that decides a result, apart from code. A share link holds this. */
export interface State {
  template: string;
  vars: string;
  mode: Mode | 'auto';
  files: Record<string, string>;
  env?: Record<string, string>;
  now?: string;
  vaultPassword?: string;
}

/** One editable text. */
export interface Pane {
  kind: 'template' | 'vars' | 'file';
  /** What errors call it: `template`, `vars` or the file's name. */
  name: string;
  text: string;
}

/** The variables of each block that examples share, as the reader has changed them. */
const editedVars = new WeakMap<Element, string>();
const sharedOwners = new WeakSet<Element>();
const examples = new WeakMap<Element, Example>();

/** An example in three layers: the reader's edits, over attributes and properties, over slots. */
export class Example {
  private lastRead?: Slotted;
  private given: Partial<State> = {};
  private givenVars?: Vars;
  private edits: Partial<Omit<State, 'vars'>> = {};
  private sharedSource?: Element;

  constructor(private readonly host: ReactiveElement) {
    examples.set(host, this);
  }

  /** The element that holds the variables: the one that `vars-from` names, or the host. */
  get varsOwner(): Element {
    return this.sharedSource ?? this.host;
  }

  get state(): State {
    const { template = '', files } = this.slotted;
    const owner = this.varsOwner;
    return {
      template,
      mode: 'auto',
      ...this.given,
      ...this.edits,
      vars: editedVars.get(owner) ?? examples.get(owner)?.ownVars ?? varsIn(owner),
      files: { ...Object.fromEntries(files), ...this.given.files, ...this.edits.files },
    };
  }

  get isShared(): boolean {
    return sharedOwners.has(this.varsOwner);
  }

  get hasEditedVars(): boolean {
    return editedVars.has(this.varsOwner);
  }

  /** The object that the author gave, until its text is changed. */
  get vars(): Vars {
    const isAsGiven = !this.sharedSource && !this.hasEditedVars;
    return (isAsGiven && this.givenVars) || this.state.vars;
  }

  /** Read on first use, as a page may make hundreds of examples in one task. */
  private get slotted(): Slotted {
    return (this.lastRead ??= readSlots(this.host));
  }

  private get ownVars(): string {
    return this.given.vars ?? this.slotted.vars ?? '';
  }

  /** Reads the markup again. New text from the author replaces the reader's. */
  read(varsFrom?: string): void {
    const before = this.lastRead;
    this.lastRead = undefined;
    if (before && before.template !== this.slotted.template) delete this.edits.template;
    if (before && before.vars !== this.slotted.vars) editedVars.delete(this.host);
    const root = this.host.getRootNode() as Partial<Document>;
    const source = varsFrom ? root.getElementById?.(varsFrom) : undefined;
    this.sharedSource = source ? (examples.get(source)?.varsOwner ?? source) : undefined;
    if (this.sharedSource) sharedOwners.add(this.sharedSource);
  }

  /** Sets a value for the author, in place of the reader's. */
  give<Key extends keyof Example['edits']>(key: Key, value: State[Key] | null | undefined): void {
    if (value === undefined || value === null) delete this.given[key];
    else this.given[key] = value;
    delete this.edits[key];
    this.host.requestUpdate();
  }

  giveVars(vars: Vars | null | undefined): void {
    this.givenVars = vars ?? undefined;
    this.given.vars = this.givenVars && varsText(this.givenVars);
    editedVars.delete(this.host);
  }

  edit({ vars, files, ...others }: Partial<State>): void {
    if (vars !== undefined) editedVars.set(this.varsOwner, vars);
    if (files) this.edits.files = { ...this.edits.files, ...files };
    Object.assign(this.edits, others);
  }

  reset(): void {
    this.edits = {};
    editedVars.delete(this.varsOwner);
  }
}
