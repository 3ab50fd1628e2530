#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { CallError } from './call-error.js';
import { check } from './check/index.js';
import { stopEvaluating } from './evaluate.js';
import { HELP, parseCall } from './options.js';
import type { Flags } from './options.js';
import { render } from './render.js';
import { site } from './site/index.js';

interface Command {
  /** Gives whether all is well. */
  run(paths: string[], flags: Flags): Promise<boolean>;
  /** The flags that it takes beside the common ones. */
  flags: (keyof Flags)[];
}

const COMMON: (keyof Flags)[] = [
  'dialect',
  'now',
  'plugin',
  'python',
  'pyodide',
  'wheel',
  'collection',
  'time',
];
const SECRETS: (keyof Flags)[] = ['env', 'vault-password-file'];
const COMMANDS = new Map<string, Command>([
  [
    'render',
    {
      run: render,
      flags: [...SECRETS, 'mode', 'vars', 'extra-vars', 'inventory', 'host', 'disk', 'verbose'],
    },
  ],
  [
    'check',
    {
      run: check,
      flags: [
        ...SECRETS,
        'update',
        'strict',
        'baseline',
        'update-baseline',
        'format',
        'verbose',
        'fixtures',
        'page-plugins',
      ],
    },
  ],
  ['site', { run: site, flags: ['fixtures', 'page-plugins', 'check', 'assets', 'cache'] }],
]);

function version(): string {
  return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version;
}

/** Gives whether all is well. */
async function main(args: string[]): Promise<boolean> {
  const {
    values: flags,
    positionals: [name, ...paths],
  } = parseCall(args);
  if (flags.help || flags.version) {
    console.log(flags.help ? HELP : version());
    return true;
  }
  const command = COMMANDS.get(name);
  if (!command)
    throw new CallError(`${name ? `There is no command '${name}'.` : 'Name a command.'}\n\n${HELP}`);
  const refused = (Object.keys(flags) as (keyof Flags)[]).find(
    (flag) => ![...COMMON, ...command.flags].includes(flag),
  );
  if (refused) throw new CallError(`${name} does not take --${refused}. See jinja-live --help.`);
  if (name !== 'check' && new Set(flags.dialect).size > 1)
    throw new CallError(`${name} takes one --dialect.`);
  return command.run(paths, flags);
}

// A reader such as `head` may stop early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// With a top-level await, a chunk that loads later and imports from this one would wait for ever.
void main(process.argv.slice(2))
  .then((isWell) => (process.exitCode = isWell ? 0 : 1))
  .catch((error) => {
    console.error(error instanceof CallError ? `jinja-live: ${error.message}` : error);
    process.exitCode = 2;
  })
  .finally(stopEvaluating);
