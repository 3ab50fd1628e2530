import { dirname, join } from 'node:path';
import { CallError } from './call-error.js';
import { evaluate } from './evaluate.js';
import { filesBeside } from './folders.js';
import { settingsOf } from './options.js';
import type { Flags } from './options.js';
import { STDIN, readTextFile } from './text-file.js';

const orStdin = (path: string): string => (path === '-' ? STDIN : path);

/** Prints a template's result. Gives whether there is one. */
export async function render(paths: string[], flags: Flags): Promise<boolean> {
  if (paths.length > 1) throw new CallError('render takes one file.');
  if (paths.length === 0 && process.stdin.isTTY)
    throw new CallError('render needs a file, or - for standard input.');
  const path = orStdin(paths[0] ?? '-');
  const varsPath = flags.vars && orStdin(flags.vars);
  if (path === STDIN && varsPath === STDIN)
    throw new CallError('Standard input can hold the template or the variables, but not both.');
  const { setup, input } = await settingsOf(flags);
  const template = (await readTextFile(path)).text;
  const vars = varsPath && (await readTextFile(varsPath)).text;
  const folder = dirname(path);
  const { files, isWhole } = filesBeside(folder);
  // A .j2 file says what it is, even if it holds only text or one {{ }}.
  const mode = !flags.mode && /\.(?:j2|jinja2?)$/i.test(path) ? 'template' : input.mode;
  const result = await evaluate({ setup, input: { ...input, mode, template, vars, files } });
  if (result.ok) {
    for (const { message, hint } of result.warnings)
      console.error(`${path}: warning: ${message}${hint ? ` ${hint}` : ''}`);
    const isExact = result.mode === 'template' || result.text.endsWith('\n');
    process.stdout.write(isExact ? result.text : `${result.text}\n`);
    return true;
  }
  const { kind, code, message, hint, source, line, column } = result.error;
  const name = source === 'template' ? path : source === 'vars' ? varsPath : join(folder, source);
  console.error(`${name}:${line}:${column}: ${kind} error: ${message}${hint ? `\n  ${hint}` : ''}`);
  if (!isWhole && code === 'file-not-found')
    console.error(`  The folder ${folder} is too big for all its files to be seen.`);
  return false;
}
