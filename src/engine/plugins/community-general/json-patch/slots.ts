/** A place in a list, whose index shifts as the places before it are filled and vacated. */
export interface Slot {
  /** The index that an item here has, or would have. */
  index(): number;
  /** Fills the place, or with -1 vacates it. */
  change(by: 1 | -1): void;
}

/** Counts the filled places of a row quickly: a Fenwick tree. */
class Tally {
  private readonly counts: Int32Array;

  constructor(length: number, isFull: boolean) {
    this.counts = Int32Array.from({ length: length + 1 }, (_, at) => (isFull ? at & -at : 0));
  }

  change(place: number, by: number): void {
    for (let at = place + 1; at < this.counts.length; at += at & -at) this.counts[at] += by;
  }

  before(place: number): number {
    let count = 0;
    for (let at = place; at > 0; at -= at & -at) count += this.counts[at];
    return count;
  }
}

/** The places of a list's old items, and among them those of its new ones. */
export class Slots {
  private olds!: Tally;
  private news!: Tally;
  /** For each new place, how many old places come before it. */
  private readonly anchors: number[] = [];

  constructor(
    private readonly oldLength: number,
    private readonly newLength: number,
  ) {
    this.reset();
  }

  /** Goes back to the list as it was before the patch. */
  reset(): void {
    this.olds = new Tally(this.oldLength, true);
    this.news = new Tally(this.newLength, false);
  }

  old(place: number): Slot {
    return {
      index: () => this.olds.before(place) + this.news.before(this.newsBefore(place)),
      change: (by) => this.olds.change(place, by),
    };
  }

  /** A vacant place, straight after the item before `index`. Places are opened from left to right. */
  open(index: number): Slot {
    const place = this.anchors.length;
    let anchor = this.anchors.at(-1) ?? 0;
    const slot: Slot = {
      index: () => this.olds.before(anchor) + this.news.before(place),
      change: (by) => this.news.change(place, by),
    };
    while (anchor < this.oldLength && slot.index() < index) anchor++;
    this.anchors.push(anchor);
    return slot;
  }

  private newsBefore(oldPlace: number): number {
    let [low, high] = [0, this.anchors.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.anchors[middle] <= oldPlace) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
