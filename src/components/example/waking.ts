// Where `jinja-live site` has written the results into the page, nothing runs until the reader turns to an example.
export const WRITTEN = '[data-jinja-live-site]';

let waking: Promise<void> | undefined;

export function untilWanted(): Promise<void> {
  return (waking ??= import('../upgrade/written.js').then(
    ({ watchWritten }) => watchWritten(),
    // The examples then start as on any other page.
    () => undefined,
  ));
}
