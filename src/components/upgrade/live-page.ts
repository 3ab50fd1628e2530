import type { Dialect } from '../../example/spec.js';
import type { PageExample, Section, Site } from '../../page/types.js';
import { liveBlocks } from '../../present/live-blocks.js';
import type { Client } from '../client/client.js';
import type { Notice } from '../parts/state.js';
import { keyFor, route } from '../example/storage.js';
import type { PageBlock } from './blocks.js';
import { LiveBlock } from './live-block.js';
import type { LiveSection } from './live-section.js';
import { removeCopiedGroups, watchPage } from './replacing.js';
import { mapInSlices } from './slices.js';
import type { Page, UpgradeOptions } from './types.js';

const fixturesTexts = new Map<string, Promise<string>>();

function fetchFixtures(url: string): Promise<string> {
  const load = async () => {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status}.`);
    return response.text();
  };
  if (!fixturesTexts.has(url)) fixturesTexts.set(url, load());
  return fixturesTexts.get(url)!;
}

/** The page's live blocks. The worker reads the page, and reads it again after each edit. */
export class LivePage implements Page {
  fault?: Notice;

  private work: Promise<unknown> = Promise.resolve();
  private readonly blocks = new Map<HTMLElement, LiveBlock>();
  private pres: readonly HTMLElement[] = [];
  private sections: Section[] = [];
  /** By the index of their section. */
  private live: LiveSection[] = [];
  private site: Site = {};
  private lastRead?: string;
  private isRelinkQueued = false;
  private wasEdited = false;

  constructor(private readonly client: Client) {
    watchPage(() => this.blocks.values());
  }

  /** Resolves when every section that has started has caught up with the page and the edits. */
  async settled(): Promise<void> {
    for (let last; last !== this.work;) await (last = this.work);
  }

  elementOf(section: number): HTMLElement {
    return this.live[section]?.element ?? this.pres[this.sections[section].block];
  }

  sectionAt(index: number): LiveSection | undefined {
    return this.live[index];
  }

  usersOf(index: number): LiveSection[] {
    return this.live.filter(({ example }) => example.sources.some(({ section }) => section === index));
  }

  dropDetached(): void {
    for (const [pre, block] of this.blocks) if (!pre.isConnected) this.drop(pre, block);
  }

  /** `options` are those of the selector that names each block, if one does. */
  async read(blocks: readonly PageBlock[], options: (UpgradeOptions | undefined)[]): Promise<void> {
    const pres = blocks.map(({ pre }) => pre);
    const key = JSON.stringify([
      route(),
      blocks.map(({ block, decorations }) => [block, decorations]),
      options,
    ]);
    if (key !== this.lastRead || pres.some((pre, at) => pre !== this.pres[at])) {
      this.work = this.readAnew(blocks, options, this.work);
      const reading = this.work;
      this.work = reading.catch(() => undefined);
      await reading;
      this.lastRead = key;
    }
    removeCopiedGroups([...this.blocks.values()].map(({ group }) => group));
    // All at once, so that each example has the place by which a link names it.
    for (const [pre, block] of this.blocks) if (pre.isConnected) block.attach();
  }

  /** Brings the sections that have started up to date: with their samples, and with the edits, their own and others'. */
  relink(): void {
    if (this.isRelinkQueued) return;
    this.isRelinkQueued = true;
    const update = async () => {
      this.isRelinkQueued = false;
      const { sections, live, site } = this;
      this.wasEdited ||= live.some(({ edits }) => edits);
      const wanted = live.flatMap((each, at) =>
        each.block.isStarted && (this.wasEdited || each.example.isUnfinished) ? [at] : [],
      );
      if (wanted.length === 0) return;
      const edited = this.wasEdited ? sections.map((section, at) => live[at]?.edited ?? section) : undefined;
      const { samples, examples } = await this.client.ask('finish', { sections, edited, wanted, site });
      sections.forEach((section, at) => (section.samples = samples[at]));
      wanted.forEach((at, nth) =>
        live[at].setExample(examples[nth], (edited ?? sections)[at], this.isAffected(at, examples[nth])),
      );
    };
    this.work = this.work.then(update).catch(() => undefined);
  }

  /** Whether an example takes something from another section that the reader has edited. */
  private isAffected(index: number, { sources }: PageExample): boolean {
    const neighbours = this.live[index].block.sections.filter((each) => each !== this.live[index]);
    const others = [...neighbours, ...sources.flatMap(({ section = -1 }) => this.live[section] ?? [])];
    return others.some(({ element }) => element.section!.edits);
  }

  private drop(pre: HTMLElement, block: LiveBlock): void {
    block.detach();
    this.blocks.delete(pre);
    this.lastRead = undefined;
  }

  private async readSite(
    options: UpgradeOptions[],
  ): Promise<{ site: Site; fixtures?: string; url?: string; fault?: string }> {
    const { dialect, now } = options[0] ?? {};
    const site = { ...(dialect && { dialect: dialect as Dialect }), ...(now && { now }) };
    const url = options.find((each) => each.fixtures)?.fixtures;
    try {
      return { site, url, fixtures: url && (await fetchFixtures(new URL(url, document.baseURI).href)) };
    } catch (error) {
      return { site, url, fault: (error as Error).message };
    }
  }

  private async readAnew(
    blocks: readonly PageBlock[],
    options: (UpgradeOptions | undefined)[],
    before: Promise<unknown>,
  ): Promise<void> {
    await before;
    const { url, fault, ...given } = await this.readSite(options.filter((each) => each !== undefined));
    const reading = await this.client.ask('readPage', { blocks: blocks.map(({ block }) => block), ...given });
    const { sections, examples } = reading;
    const reason = fault ?? reading.fault;
    this.fault = reason ? { key: 'badFixtures', values: { name: url!, reason }, isError: true } : undefined;
    if (reason) console.error(`jinja-live: the fixtures in ${url} were left out: ${reason}`);
    const pres = blocks.map(({ pre }) => pre);
    Object.assign(this, { pres, sections, site: reading.site, live: [] });

    const shown = liveBlocks(reading, (block) => options[block]);
    const seen = new Map<string, number>();
    await mapInSlices(pres, (pre, index) => {
      const { code } = blocks[index].block;
      const own =
        shown.has(index) && options[index]
          ? sections.flatMap(({ block }, at) => (block === index ? [at] : []))
          : [];
      const layout = JSON.stringify([
        route(),
        code,
        own.map((at) => sections[at].parts.map(({ text }) => text)),
      ]);
      const known = this.blocks.get(pre);
      if (known && known.layout !== layout) this.drop(pre, known);
      if (own.length === 0) return;
      seen.set(code, (seen.get(code) ?? 0) + 1);
      const keys = own.map((_, at) => keyFor(code, seen.get(code)!, ` ${at}`));
      const block = this.blocks.get(pre) ?? new LiveBlock(this, blocks[index], layout, keys, options[index]!);
      block.decorations = blocks[index].decorations;
      this.blocks.set(pre, block);
      own.forEach((at, nth) => (this.live[at] = block.sections[nth]).place(at, sections[at], examples[at]));
      block.statedIn = blocks[sections[own.at(-1)!].stated?.block ?? -1];
    });
    this.relink();
  }
}
