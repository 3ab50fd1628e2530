import { execFile } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

function filesUnder(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? filesUnder(path) : entry.isFile() ? [path] : [];
  });
}

/** Among the `files` of `run`: a symbolic link. */
export const link = (target) => (path) => symlinkSync(target, path);

/**
 * Runs the built command in a new folder of `files`, or in its subfolder `from`. A file may be a function that
 * makes it. Gives what it printed, and the files' bytes and stats afterwards.
 */
export async function run(args, files = {}, stdin = '', from = '.') {
  const cwd = mkdtempSync(join(tmpdir(), 'jinja-live-'));
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      if (typeof content === 'function') content(join(cwd, name));
      else writeFileSync(join(cwd, name), content);
    }
    const printed = await new Promise((resolve) => {
      const done = (error, stdout, stderr) => resolve({ status: error ? error.code : 0, stdout, stderr });
      execFile(
        process.execPath,
        [CLI, ...args.split(' ').filter(Boolean)],
        { cwd: join(cwd, from) },
        done,
      ).stdin.end(stdin);
    });
    const names = filesUnder(cwd).map((path) => relative(cwd, path).replaceAll(sep, '/'));
    const each = (read) => Object.fromEntries(names.map((name) => [name, read(join(cwd, name))]));
    return { ...printed, files: each(readFileSync), stats: each(statSync) };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

export const fence = (code, info = 'yaml+jinja') => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;

export const summary = ({ stdout }) => stdout.trim().split('\n').at(-1);
export const stating = (pairs) =>
  pairs.map(([code, stated]) => fence(`{{ ${code} }}\n# => ${stated}`)).join('');

/** What `check` finds, as JSON. */
export async function findings(args, files) {
  return JSON.parse((await run(`check --format json ${args}`, files)).stdout).findings;
}

/** Ways in which people save text. */
export const ENCODINGS = {
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
};
