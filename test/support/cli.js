import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** Runs the built command in a new folder of `files`. Gives what it printed, and the files' bytes afterwards. */
export async function run(args, files = {}, stdin = '') {
  const cwd = mkdtempSync(join(tmpdir(), 'jinja-live-'));
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), content);
    }
    const printed = await new Promise((resolve) => {
      const done = (error, stdout, stderr) => resolve({ status: error ? error.code : 0, stdout, stderr });
      execFile(process.execPath, [CLI, ...args.split(' ').filter(Boolean)], { cwd }, done).stdin.end(stdin);
    });
    const after = Object.keys(files).map((name) => [name, readFileSync(join(cwd, name))]);
    return { ...printed, files: Object.fromEntries(after) };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

export const fence = (code, info = 'yaml+jinja') => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;

/** Ways in which people save text. */
export const ENCODINGS = {
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
};
