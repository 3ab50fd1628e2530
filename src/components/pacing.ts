/** Milliseconds of rendering between two chances for the page to respond. Layout takes about as long again. */
const SLICE = 6;
const NEAR = '600px';

let lastTurn: Promise<void> = Promise.resolve();
let sliceEnd: number | undefined;

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Runs `work` after all that was asked for before it, and breaks the queue into short tasks. */
export function inTurn(work: () => void): Promise<void> {
  const turn = lastTurn.then(async () => {
    if (sliceEnd !== undefined && performance.now() > sliceEnd) await nextTask();
    if (sliceEnd === undefined) {
      sliceEnd = performance.now() + SLICE;
      setTimeout(() => (sliceEnd = undefined));
    }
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
