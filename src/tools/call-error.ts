/** The call is wrong, not a template: an unknown option, a file that cannot be read. */
export class CallError extends Error {}

const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Does something with a file, and names the file if the system refuses. */
export function withFile<T>(path: string, work: (path: string) => T): T {
  try {
    return work(path);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    throw new CallError(`${path}: ${REASONS[code ?? ''] ?? message}.`, { cause });
  }
}
