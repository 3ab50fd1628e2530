#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { CallError } from './call-error.js';
import { check } from './check.js';
import { stopEvaluating } from './evaluate.js';
import { HELP, parseCall } from './options.js';
import type { Flags } from './options.js';
import { render } from './render.js';

function refuse(command: string, flags: Flags, names: (keyof Flags)[]): void {
  const name = names.find((each) => each in flags);
  if (name) throw new CallError(`${command} does not take --${name}. See jinja-live --help.`);
}

function version(): string {
  return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version;
}

/** Gives whether all is well. */
async function main(args: string[]): Promise<boolean> {
  const {
    values: flags,
    positionals: [command, ...paths],
  } = parseCall(args);
  if (flags.help || flags.version) {
    console.log(flags.help ? HELP : version());
    return true;
  }
  if (command === 'render') {
    refuse(command, flags, ['update', 'page-plugins']);
    return render(paths, flags);
  }
  if (command === 'check') {
    refuse(command, flags, ['mode', 'vars', 'extra-vars', 'inventory', 'host', 'verbose']);
    return check(paths, flags);
  }
  throw new CallError(`${command ? `There is no command '${command}'.` : 'Name a command.'}\n\n${HELP}`);
}

// A reader such as `head` may stop early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  process.exitCode = (await main(process.argv.slice(2))) ? 0 : 1;
} catch (error) {
  console.error(error instanceof CallError ? `jinja-live: ${error.message}` : error);
  process.exitCode = 2;
} finally {
  stopEvaluating();
}
