import { statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import type { RunOptions } from '../engine/index.js';
import { CallError, withFile } from './call-error.js';
import type { Setup } from './protocol.js';
import { readTextFile } from './text-file.js';

export const HELP = `Usage: jinja-live render [OPTIONS] [FILE]
       jinja-live check [OPTIONS] PATH...

render prints what a template gives in Ansible. Without FILE, or with -, it reads standard
input. Includes, lookups and roles see the files of the project that the template is in.

  --mode MODE         auto (the default), template, value, expression, condition or tasks
  --vars FILE         variables, in YAML or JSON; may be repeated, and the last wins
  -e, --extra-vars NAME=VALUE|@FILE
                      variables that override all others; may be repeated
  -i, --inventory PATH
                      an inventory in INI or YAML, or a folder of them
  --host HOST         the host to render for; the default is the first
  --verbose           print tasks as ansible-playbook -v does

check runs the examples in Markdown, reStructuredText and HTML files, or in folders of them,
and shows each whose stated result is wrong.

  --update            rewrite the stated results that are wrong
  --page-plugins      run the local modules that a page's plugins attribute names

Both take:

  --now TIME          pin the clock, as in 2026-01-02T03:04:05Z
  --env NAME[=VALUE]  let lookup('env') see a variable; may be repeated
  --vault-password-file FILE
                      open !vault values
  --plugin FILE       a JavaScript module whose default export is a plugin; may be repeated
  --python            run plugins in Python; needs the pyodide package
  --wheel FILE        a pure-Python wheel; implies --python; may be repeated
  --collection PATH   a collection's folder or archive, whose own plugins then run;
                      implies --python; may be repeated
  --time MS           the time limit of one evaluation (2000)
  -h, --help
  -v, --version

Exit status: 0 all is well, 1 an example or a template is wrong or a play fails, 2 the call is wrong.`;

const MODES = ['auto', 'template', 'value', 'expression', 'condition', 'tasks'] as const;

const OPTIONS = {
  mode: { type: 'string' },
  vars: { type: 'string', multiple: true },
  'extra-vars': { type: 'string', short: 'e', multiple: true },
  inventory: { type: 'string', short: 'i' },
  host: { type: 'string' },
  verbose: { type: 'boolean' },
  update: { type: 'boolean' },
  'page-plugins': { type: 'boolean' },
  now: { type: 'string' },
  env: { type: 'string', multiple: true },
  'vault-password-file': { type: 'string' },
  plugin: { type: 'string', multiple: true },
  python: { type: 'boolean' },
  wheel: { type: 'string', multiple: true },
  collection: { type: 'string', multiple: true },
  time: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

type Parsed = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>;
export type Flags = Parsed['values'];

/** What the options say about every evaluation. */
export interface Settings {
  setup: Setup;
  input: RunOptions;
}

export function parseCall(args: string[]): Parsed {
  try {
    const { tokens, ...parsed } = parseArgs({ args, options: OPTIONS, allowPositionals: true, tokens: true });
    if (tokens.filter((token) => token.kind === 'option' && token.name === 'inventory').length > 1) {
      throw new Error('--inventory may be given only once. Put several in one folder.');
    }
    return parsed;
  } catch (cause) {
    throw new CallError(
      `${(cause as Error).message.replace(/\.?(?: To specify[^]*)?$/, '.')} See jinja-live --help.`,
      { cause },
    );
  }
}

function fileUrl(path: string): string {
  withFile(path, () => statSync(path));
  return pathToFileURL(path).href;
}

function variable(given: string): [string, string][] {
  const [name, ...value] = given.split('=');
  const text = value.length > 0 ? value.join('=') : process.env[name];
  return text === undefined ? [] : [[name, text]];
}

export async function settingsOf(flags: Flags): Promise<Settings> {
  const {
    now,
    time,
    env = [],
    plugin = [],
    wheel = [],
    collection = [],
    'vault-password-file': passwordFile,
  } = flags;
  const mode = MODES.find((each) => each === (flags.mode ?? 'auto'));
  if (!mode) throw new CallError(`There is no mode '${flags.mode}'. The modes are ${MODES.join(', ')}.`);
  if (now !== undefined && !(/^\d{4}-/.test(now) && Date.parse(now) > -Infinity)) {
    throw new CallError(`'${now}' is not a time. Write --now 2026-01-02T03:04:05Z.`);
  }
  if (time !== undefined && !(Number(time) > 0))
    throw new CallError(`--time takes milliseconds, not '${time}'.`);
  return {
    setup: {
      plugins: plugin.map(fileUrl),
      python: (flags.python || wheel.length + collection.length > 0) && {
        wheels: wheel.map(fileUrl),
        collections: collection.map(fileUrl),
      },
      limits: time ? { time: Number(time) } : {},
    },
    input: {
      mode,
      now,
      env: Object.fromEntries(env.flatMap(variable)),
      vaultPassword: passwordFile && (await readTextFile(passwordFile)).text.trim(),
    },
  };
}
