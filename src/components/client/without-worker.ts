import type { Connection } from './protocol.js';
import { serve } from './worker.js';

/** Gives a maker of lines to an engine on the page's own thread. */
export function doWithoutWorker(isBundled: boolean): () => Connection {
  if (isBundled)
    console.warn(
      "jinja-live: its worker did not start, so examples run on the page's thread. Vite's dev server before version 8 needs optimizeDeps: { exclude: ['jinja-live'] }.",
    );
  return () => {
    const line: Connection = {
      // A task for each, so that many examples do not add up to one long one.
      send: (request) => setTimeout(() => serve(request, (reply) => line.onReply?.(reply))),
      close: () => undefined,
    };
    return line;
  };
}
