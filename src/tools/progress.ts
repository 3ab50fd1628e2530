// One line on a terminal that says how far a command has come. Logs and pipes get none.
const { stderr } = process;

export function clearProgress(): void {
  if (stderr.isTTY) stderr.write('\r\x1b[K');
}

/** `done` counts from 0. */
export function showProgress(done: number, total: number, path: string): void {
  clearProgress();
  if (stderr.isTTY) stderr.write(`${done + 1}/${total} ${path}`.slice(0, (stderr.columns || 80) - 1));
}

export function some(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
