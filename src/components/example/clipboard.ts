/** WebKit lets a page write only during the click, so there a text that is still being made must be promised. */
async function writePromise(text: Promise<string>): Promise<void> {
  const blob = text.then((made) => new Blob([made], { type: 'text/plain' }));
  // A browser that refuses the item never reads its promise.
  blob.catch(() => undefined);
  await navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
}

/** Gives false where the page has no clipboard or may not use it. */
export function copy(text: string | Promise<string>): Promise<boolean> {
  const writeText = async () => navigator.clipboard.writeText(await text);
  // Not every browser takes a promise. Where both ways work, they write the same.
  const ways = typeof text === 'string' ? [writeText()] : [writePromise(text), writeText()];
  return Promise.any(ways).then(
    () => true,
    () => false,
  );
}
