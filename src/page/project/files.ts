// The blocks of a page that are files.
import type { Files, Page } from '../link/page.js';
import { sectionText } from '../sections.js';

const endsWith = (long: string, short: string): boolean => long === short || long.endsWith(`/${short}`);

export class PageFiles implements Files {
  /** The section that each file starts with. */
  private readonly starts: number[];

  constructor(private readonly page: Page) {
    const { sections } = page;
    this.starts = sections.flatMap(({ file, block }, at) =>
      file && (sections[at - 1]?.file !== file || sections[at - 1].block !== block) ? [at] : [],
    );
  }

  textOf(first: number): string {
    const { sections, blocks } = this.page;
    const { block, file, kind } = sections[first];
    const own = blocks.get(block)!.filter((at) => at === first || (file && sections[at].file === file));
    const text =
      kind === 'template'
        ? this.page.reading(first).template
        : own.map((at) => sectionText(sections[at])).join('\n');
    return `${text}\n`;
  }

  /** Those of the section's own block come first, then earlier ones, then later ones. */
  near(user: number, test: (name: string) => boolean): number[] {
    const { sections, leftOut } = this.page;
    const { block, file } = sections[user];
    const rank = (at: number) => (sections[at].block === block ? 0 : at < user ? user - at : 1e6 + at);
    const isItself = (at: number) => sections[at].file === file && sections[at].block === block;
    return this.starts
      .filter((at) => test(sections[at].file!) && !leftOut.has(sections[at].block) && !isItself(at))
      .sort((left, right) => rank(left) - rank(right));
  }

  namedBy(text: string, user: number): [string, number][] {
    if (!/^[\w./~-]+$/.test(text)) return [];
    // Prose often gives only the last part of a path, and so does a task.
    const path = text.replace(/^\.\//, '');
    const isIt = (name: string) => text.includes('.') && (endsWith(name, path) || endsWith(path, name));
    // The text may be the name of a role.
    const folder = `roles/${text}/`;
    const ofRole = this.near(user, (name) => name.includes(folder)).map((at): [string, number] => {
      const file = this.page.sections[at].file!;
      return [file.slice(file.indexOf(folder)), at];
    });
    const [found] = this.near(user, isIt);
    return found === undefined ? ofRole : [[text, found], ...ofRole];
  }
}
