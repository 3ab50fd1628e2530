/** Examples that are drawn in one task: more than fit on a screen, and few enough to be quick. */
const BATCH = 8;
const NEAR = '600px';

let lastTurn: Promise<unknown> = Promise.resolve();
let batchEnd: Promise<unknown> | undefined;
let batched = 0;

/** Runs `work` after all that was asked for before it, and breaks the queue into short tasks. */
export function inTurn(work: () => void): Promise<void> {
  const turn = lastTurn.then(async () => {
    if (batched === BATCH) await batchEnd;
    if (batched++ === 0) batchEnd = new Promise((resolve) => setTimeout(resolve)).then(() => (batched = 0));
    work();
  });
  lastTurn = turn.catch(() => undefined);
  return turn;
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
