/**
 * Gives false where the page has no clipboard or may not use it. WebKit allows writing only inside the click, so a
 * text that is still being made is handed over as a promise.
 */
export async function copy(text: string | Promise<string>): Promise<boolean> {
  const write = async () => navigator.clipboard.writeText(await text);
  const promise = async () => {
    const blob = Promise.resolve(text).then((made) => new Blob([made], { type: 'text/plain' }));
    // A browser that refuses the item never reads its promise.
    blob.catch(() => undefined);
    await navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
  };
  try {
    await (typeof text === 'string' || !navigator.vendor.startsWith('Apple')
      ? write()
      : promise().catch(write));
    return true;
  } catch {
    return false;
  }
}
