/** The places that a list has before, during or after a patch, in order. Each is filled or vacant. */
export class Slots {
  private readonly atFirst: boolean[] = [];
  /** A Fenwick tree of the filled places, so that a long list's indices are quick to count. */
  private counts?: Int32Array;

  /** Adds a place at the end. All must be added before any is counted. */
  add(isFilled: boolean): Slot {
    return { list: this, place: this.atFirst.push(isFilled) - 1 };
  }

  /** Goes back to the list as it was before the patch. */
  reset(): void {
    this.counts = undefined;
  }

  /** Fills a place, or with -1 vacates it. */
  change(place: number, by: 1 | -1): void {
    const counts = this.tree();
    for (let at = place + 1; at < counts.length; at += at & -at) counts[at] += by;
  }

  /** The index that an item in this place has, or would have. */
  indexAt(place: number): number {
    const counts = this.tree();
    let index = 0;
    for (let at = place; at > 0; at -= at & -at) index += counts[at];
    return index;
  }

  private tree(): Int32Array {
    if (!this.counts) {
      this.counts = new Int32Array(this.atFirst.length + 1);
      this.atFirst.forEach((isFilled, place) => isFilled && this.change(place, 1));
    }
    return this.counts;
  }
}

export interface Slot {
  list: Slots;
  place: number;
}
