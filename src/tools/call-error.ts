/** The call is wrong, not a template: an unknown option, a plugin that does not load. */
export class CallError extends Error {}

/** One file cannot be read or written. A command that has many goes on with the rest. */
export class FileError extends CallError {}

const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EROFS: 'it is on a read-only disk',
  ELOOP: 'it is a loop of links',
};

/** Does something with a file, and names the file if the system refuses. */
export function withFile<T>(path: string, work: (path: string) => T): T {
  try {
    return work(path);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    throw new FileError(`${path}: ${REASONS[code ?? ''] ?? message}.`, { cause });
  }
}

/** Says at once what is wrong with each file, and fails the call at its end. */
export class FileErrors {
  private count = 0;

  readonly add = (error: unknown): undefined => {
    if (!(error instanceof FileError)) throw error;
    console.error(`jinja-live: ${error.message}`);
    this.count++;
  };

  close(): void {
    if (this.count > 0)
      throw new CallError(`Not all was done: see the ${this.count > 1 ? 'errors' : 'error'} above.`);
  }
}
