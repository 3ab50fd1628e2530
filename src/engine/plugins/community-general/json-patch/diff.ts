// Many patches turn one document into another. This finds the one that Python's jsonpatch does.
import { dumps } from '../../../python/stdlib/json/dumps.js';
import { Dict, nested, plainStr, repr, step, toList, typeError } from '../../kit.js';
import type { Value } from '../../kit.js';
import { changedSpans, fingerprint } from './align.js';
import { Slots } from './slots.js';
import type { Slot } from './slots.js';

/** A way into the document that stays right while the items of its lists shift. */
type Path = readonly ({ key: Value } | Slot)[];

interface Change {
  op: 'add' | 'remove' | 'replace' | 'move';
  from?: Path;
  path: Path;
  value?: Value;
}

/** The path as a JSON pointer, with the lists as they now are. */
function pointerTo(path: Path): string {
  step(path.length);
  const parts = path.map((part) => {
    if ('index' in part) return `/${part.index()}`;
    const key = plainStr(part.key);
    if (typeof key !== 'string') typeError(`a path cannot name the key ${repr(key)}, which is not a string`);
    return `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
  });
  return parts.join('');
}

function shift(path: Path, by: 1 | -1): void {
  const last = path.at(-1);
  if (last && 'index' in last) last.change(by);
}

class Differ {
  private readonly changes = new Set<Change>();
  private readonly lists: Slots[] = [];
  /** The additions and removals that may yet prove to be half of a move, by their value. */
  private readonly unpaired = new Map<string, Change[]>();

  compare(path: Path, before: Value, after: Value): void {
    if (!this.descend(path, before, after) && dumps(before) !== dumps(after))
      this.changes.add({ op: 'replace', path, value: after });
  }

  /** Compares the items of two dicts or two lists. False for any other pair. */
  private descend(path: Path, before: Value, after: Value): boolean {
    if (before instanceof Dict && after instanceof Dict) nested(() => this.compareDicts(path, before, after));
    else if (Array.isArray(before) && Array.isArray(after))
      nested(() => this.compareLists(path, toList(before), toList(after)));
    else return false;
    return true;
  }

  private compareDicts(path: Path, before: Dict, after: Dict): void {
    for (const [key, item] of before.entries()) if (!after.has(key)) this.remove([...path, { key }], item);
    for (const [key, item] of after.entries()) if (!before.has(key)) this.add([...path, { key }], item);
    for (const [key, item] of before.entries())
      if (after.has(key)) this.compare([...path, { key }], item, after.require(key));
  }

  private compareLists(path: Path, before: readonly Value[], after: readonly Value[]): void {
    const slots = new Slots(before.length, after.length);
    this.lists.push(slots);
    for (const [aFrom, aTo, bFrom, bTo] of changedSpans(before, after)) {
      for (let a = aFrom, b = bFrom; a < aTo || b < bTo; a++, b++) {
        const old = [...path, slots.old(a)];
        const paired = a < aTo && b < bTo;
        if (paired && (this.descend(old, before[a], after[b]) || dumps(before[a]) === dumps(after[b])))
          continue;
        if (a < aTo) this.remove(old, before[a]);
        if (b < bTo) this.add([...path, slots.open(b)], after[b]);
      }
    }
  }

  /** Takes the latest unpaired change of this kind and value. */
  private partner(op: Change['op'], value: Value): Change | undefined {
    return this.unpaired.get(op + fingerprint(value))?.pop();
  }

  private record(change: Change, value: Value): void {
    this.changes.add(change);
    const text = fingerprint(value);
    const key = change.op + text;
    if (text && !this.unpaired.get(key)?.push(change)) this.unpaired.set(key, [change]);
  }

  private add(path: Path, value: Value): void {
    const removal = this.partner('remove', value);
    if (!removal || pointerTo(path).startsWith(`${pointerTo(removal.path)}/`)) {
      shift(path, 1);
      return this.record({ op: 'add', path, value }, value);
    }
    this.changes.delete(removal);
    const stays = pointerTo(removal.path) === pointerTo(path);
    shift(stays ? removal.path : path, 1);
    if (!stays) this.changes.add({ op: 'move', from: removal.path, path });
  }

  private remove(path: Path, value: Value): void {
    const addition = this.partner('add', value);
    if (!addition) {
      shift(path, -1);
      return this.record({ op: 'remove', path }, value);
    }
    this.changes.delete(addition);
    const target = pointerTo(addition.path);
    shift(addition.path, -1);
    if (pointerTo(path) === target) return;
    shift(addition.path, 1);
    shift(path, -1);
    this.changes.add({ op: 'move', from: path, path: addition.path });
  }

  /** Plays the changes from the start, to learn the indices that each one meets. */
  operations(): Dict[] {
    for (const list of this.lists) list.reset();
    const operations: Dict[] = [];
    for (const { op, from, path, value } of this.changes) {
      const operation = Dict.of({ op });
      if (from) {
        operation.set('from', pointerTo(from));
        shift(from, -1);
      }
      const pointer = pointerTo(path);
      operation.set('path', pointer);
      if (value !== undefined) operation.set('value', value);
      if (op !== 'replace') shift(path, op === 'remove' ? -1 : 1);
      const last = operations.at(-1);
      if (op === 'add' && last?.get('op') === 'remove' && last.get('path') === pointer)
        operations.splice(-1, 1, operation.set('op', 'replace'));
      else operations.push(operation);
    }
    return operations;
  }
}

export function diff(before: Value, after: Value): Dict[] {
  const differ = new Differ();
  differ.compare([], before, after);
  return differ.operations();
}
