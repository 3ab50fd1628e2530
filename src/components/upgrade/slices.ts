/** Milliseconds of work after which the page gets its turn. */
const SLICE = 8;

let worked = 0;

/** As `map`, but in several tasks if it is much work. */
export async function mapInSlices<Item, Made>(
  items: readonly Item[],
  make: (item: Item, at: number) => Made,
): Promise<Made[]> {
  const made: Made[] = [];
  for (const item of items) {
    const start = performance.now();
    made.push(make(item, made.length));
    worked += performance.now() - start;
    if (worked < SLICE) continue;
    worked = 0;
    await new Promise((resolve) => setTimeout(resolve));
  }
  return made;
}
