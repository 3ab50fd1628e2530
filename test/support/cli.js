import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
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
    const after = readdirSync(cwd, { recursive: true })
      .filter((name) => statSync(join(cwd, name)).isFile())
      .map((name) => [name.replaceAll(sep, '/'), readFileSync(join(cwd, name))]);
    return { ...printed, files: Object.fromEntries(after) };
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
