import type { Vars } from '../../types.js';
import type { Data } from '../lazy.js';
import { Warnings } from '../warnings.js';
import { readVariables } from './read.js';

const TEXTS_REMEMBERED = 4;

/** Keeps the last few texts of variables loaded, as most edits are to the template. Templates read only copies. */
export class RecentVariables {
  /** The newest first. */
  private readonly loaded: { text: string; data: Data; warnings: Warnings }[] = [];

  read(vars: Vars | undefined, warnings: Warnings): Data {
    if (typeof vars !== 'string') return readVariables(vars);
    const known = this.loaded.find(({ text }) => text === vars);
    if (known) {
      warnings.addAll(known.warnings);
      return known.data;
    }
    const data = readVariables(vars, warnings);
    this.loaded.unshift({ text: vars, data, warnings: new Warnings().addAll(warnings) });
    this.loaded.splice(TEXTS_REMEMBERED);
    return data;
  }
}
