import { dirname } from 'node:path';
import type { RunInput } from '../engine/index.js';
import { CallError } from './call-error.js';
import { readDisk } from './disk.js';
import { evaluate } from './evaluate.js';
import { settingsOf } from './options.js';
import type { Flags } from './options.js';
import { ProjectFiles } from './project.js';
import { STDIN, readTextFile } from './text-file.js';

const orStdin = (path: string): string => (path === '-' ? STDIN : path);

/** The options that name files, with those files read into the project. */
async function fileOptions(flags: Flags, project: ProjectFiles): Promise<Partial<RunInput>> {
  const varsFiles: string[] = [];
  const extraVars: string[] = [];
  for (const path of flags.vars ?? []) varsFiles.push(await project.addFile(orStdin(path)));
  for (const given of flags['extra-vars'] ?? [])
    extraVars.push(given.startsWith('@') ? `@${await project.addFile(given.slice(1))}` : given);
  const inventory = flags.inventory && (await project.addInventory(flags.inventory));
  const disk = flags.disk !== undefined && { disk: {}, diskEntries: readDisk(flags.disk), diff: true };
  return { varsFiles, extraVars, inventory, files: project.files, ...disk };
}

/** Prints a template's result. Gives whether there is one, and no play has failed. */
export async function render(paths: string[], flags: Flags): Promise<boolean> {
  if (paths.length > 1) throw new CallError('render takes one file.');
  if (paths.length === 0 && process.stdin.isTTY)
    throw new CallError('render needs a file, or - for standard input.');
  const path = orStdin(paths[0] ?? '-');
  if ([path, ...(flags.vars ?? []).map(orStdin)].filter((each) => each === STDIN).length > 1)
    throw new CallError('Standard input can hold the template or the variables, but not both.');
  const { setup, input } = await settingsOf(flags);
  const template = (await readTextFile(path)).text;
  const project = new ProjectFiles(dirname(path));
  // A .j2 file says what it is, even if it holds only text or one {{ }}.
  const mode = !flags.mode && /\.(?:j2|jinja2?)$/i.test(path) ? 'template' : input.mode;
  const { host, verbose } = flags;
  const own = { mode, template, templatePath: project.nameOf(path), host, verbose };
  const named = await fileOptions(flags, project);
  const result = await evaluate({ setup, input: { ...input, ...own, ...named }, project: project.folders });
  process.stderr.write(result.pluginOutput ?? '');
  if (result.ok) {
    if (named.disk && !result.disks)
      console.error(`${path}: warning: it has no tasks, so --disk is not used.`);
    for (const { message, hint } of result.warnings)
      console.error(`${path}: warning: ${message}${hint ? ` ${hint}` : ''}`);
    const isExact = result.mode === 'template' || result.text.endsWith('\n');
    process.stdout.write(isExact ? result.text : `${result.text}\n`);
    return !result.failedHosts?.length;
  }
  process.stdout.write(result.printed ?? '');
  const { kind, message, hint, source, line, column } = result.error;
  const name = source === 'template' ? path : project.pathOf(source);
  console.error(`${name}:${line}:${column}: ${kind} error: ${message}${hint ? `\n  ${hint}` : ''}`);
  return false;
}
