/** Examples that are drawn in one task: more than fit on a screen, and few enough to be quick. */
const BATCH = 8;
const NEAR = '600px';

/** Lower ranks are drawn first. */
type Rank = (element: Element) => number;

const queue = new Map<Element, () => void>();
let drawnInTask = 0;

/** From the top of the viewport downwards, then those above it, then those that are hidden. */
const fromViewport: Rank = (element) => {
  const bottom = element.getClientRects()[0]?.bottom ?? -1e9;
  return bottom < 0 ? 1e9 - bottom : bottom;
};

/** A page that is loading has no layout yet, and will open at its fragment. */
const fromFragment: Rank = (element) =>
  Number(
    document.getElementById(location.hash.slice(1))?.compareDocumentPosition(element) ===
      Node.DOCUMENT_POSITION_PRECEDING,
  );

function serve(rank: Rank): void {
  const room = BATCH - drawnInTask;
  if (room <= 0 || !queue.size) return;
  if (!drawnInTask) {
    setTimeout(() => {
      drawnInTask = 0;
      serve(fromViewport);
    });
  }
  const ranked = Array.from(queue.keys(), (element) => [rank(element), element] as const);
  for (const [, element] of ranked.sort(([left], [right]) => left - right).slice(0, room)) {
    drawnInTask++;
    queue.get(element)!();
    queue.delete(element);
  }
}

/** Resolves when an element may draw: at once for a screenful, and for the others in later, short tasks. */
export function turnOf(element: Element): Promise<void> {
  // By then, all that ask together have asked.
  if (!queue.size) queueMicrotask(() => serve(fromFragment));
  return new Promise((resolve) => queue.set(element, resolve));
}

const waiting = new WeakMap<Element, () => void>();
let observer: IntersectionObserver | undefined;

/** Calls `start` once, when the element comes near the viewport. Returns a function that calls that off. */
export function whenNear(element: Element, start: () => void): () => void {
  const near = (observer ??= new IntersectionObserver(
    (entries) => {
      for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
        near.unobserve(target);
        waiting.get(target)?.();
      }
    },
    { root: document, rootMargin: NEAR },
  ));
  waiting.set(element, start);
  near.observe(element);
  return () => near.unobserve(element);
}
