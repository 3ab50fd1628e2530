import type { Notice } from '../parts/state.js';
import type { Running } from './host.js';
import { editsAsJson, editsFromJson } from './edits-json.js';

/** What last took the place of the reader's edits, and the way back. */
const replaced = new WeakMap<Running, { edits: string; undo?: () => void }>();

/** Drops the reader's edits and does `replace`. Gives a button that brings them back, if there were any. */
export function replaceEdits(view: Running, replace?: () => void): NonNullable<Notice['buttons']> {
  const { layers, section } = view.host;
  const [own, blocks] = [editsAsJson(layers), section?.edits];
  const restore = (ownEdits?: string, blockEdits?: string) => {
    if (section) section.edits = blockEdits;
    layers.reset();
    layers.edit(editsFromJson(ownEdits));
  };
  // Done twice over, as by a double click, it still leads back to the reader's own work.
  const last = replaced.get(view);
  const earlier = last?.edits === view.edits ? last.undo : undefined;
  const undo = earlier ?? ((own ?? blocks) ? () => restore(own, blocks) : undefined);
  view.again = undefined;
  restore();
  replace?.();
  replaced.set(view, { edits: view.edits, undo });
  return undo ? [['undo', undo]] : [];
}
