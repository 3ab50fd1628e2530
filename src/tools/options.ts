import { statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import type { Setup } from '../example/job.js';
import { DIALECTS, FIELDS } from '../example/spec.js';
import type { Dialect } from '../example/spec.js';
import { FixturesError, readFixtures } from '../page/fixtures.js';
import type { Site } from '../page/index.js';
import { Bounds, isFolder } from './bounds.js';
import { CallError, FileError, withFile } from './call-error.js';
import { runPlain } from './evaluate.js';
import { readTextFile } from './text-file.js';

export const HELP = `Usage: jinja-live render [OPTIONS] [FILE]
       jinja-live check [OPTIONS] PATH...
       jinja-live site [OPTIONS] FOLDER

render prints what a template gives in Ansible. Without FILE, or with -, it reads standard
input. Includes, lookups and roles see the files of the project that the template is in.

  --mode MODE         auto (the default), template, value, expression, condition or tasks
  --vars FILE         variables, in YAML or JSON; may be repeated, and the last wins
  -e, --extra-vars NAME=VALUE|@FILE
                      variables that override all others; may be repeated
  -i, --inventory PATH
                      an inventory in INI or YAML, or a folder of them
  --host HOST         the host to render for; the default is the first
  --disk FOLDER       run the modules that edit files on a copy in memory of FOLDER, which
                      stands for /, and print the diffs; nothing is written
  --verbose           print tasks as ansible-playbook -v does

check runs the examples in Markdown, MDX, reStructuredText, AsciiDoc and HTML files and in the
EXAMPLES of plugins, or in folders of them, and shows each that is wrong.

  --update            rewrite the stated results that are wrong
  --strict            also fail on an example that crashes, or whose assert fails
  --baseline FILE     fail only on faults that FILE does not list; it is written if it is not there
  --update-baseline   write FILE anew
  --format FORMAT     text (the default), json or github
  --verbose           list every example and block
  --fixtures FILE     variables and files for every code block
  --page-plugins      run the local modules that a page's plugins attribute names

site makes a built site live: it copies jinja-live into the folder, adds the script to the pages
that have examples, and writes their results into them. It takes --fixtures and --page-plugins too.

  --check             also check the examples, and fail if one is wrong
  --assets FOLDER     where in the site jinja-live goes (jinja-live)
  --cache FILE        remember the results, for pages that are built again unchanged

All take these, but site takes neither --env nor a vault password:

  --dialect NAME      ${DIALECTS.join(', ')}; the first is the default.
                      Given twice, check lists the examples whose answers differ
  --now TIME          pin the clock, as in 2026-01-02T03:04:05Z
  --env NAME[=VALUE]  let lookup('env') see a variable; may be repeated
  --vault-password-file FILE
                      open !vault values
  --plugin FILE       a JavaScript module whose default export is a plugin; may be repeated
  --python            run plugins in Python; needs the pyodide package
  --pyodide FOLDER    use this Pyodide, which site copies into the site; implies --python
  --wheel FILE        a pure-Python wheel; implies --python; may be repeated
  --collection PATH   a collection's folder or archive, whose own plugins then run;
                      implies --python; may be repeated
  --time MS           the time limit of one evaluation (2000)
  -h, --help
  -v, --version

Exit status: 0 all is well, 1 an example or a template is wrong or a play fails, 2 the call is wrong.`;

const OPTIONS = {
  mode: { type: 'string' },
  vars: { type: 'string', multiple: true },
  'extra-vars': { type: 'string', short: 'e', multiple: true },
  inventory: { type: 'string', short: 'i' },
  host: { type: 'string' },
  disk: { type: 'string' },
  verbose: { type: 'boolean' },
  update: { type: 'boolean' },
  'page-plugins': { type: 'boolean' },
  strict: { type: 'boolean' },
  baseline: { type: 'string' },
  'update-baseline': { type: 'boolean' },
  format: { type: 'string' },
  fixtures: { type: 'string' },
  dialect: { type: 'string', multiple: true },
  now: { type: 'string' },
  env: { type: 'string', multiple: true },
  'vault-password-file': { type: 'string' },
  plugin: { type: 'string', multiple: true },
  python: { type: 'boolean' },
  pyodide: { type: 'string' },
  check: { type: 'boolean' },
  assets: { type: 'string' },
  cache: { type: 'string' },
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
  /** The fields that flags set. */
  input: Site;
  fixtures?: Site;
  /** The dialect to compare with. */
  otherDialect?: Dialect;
  runsPagePlugins: boolean;
  /** Where the files that a page names may be. */
  readable: Bounds;
  /** The folders that were given, from which a page's `/path` is looked for. */
  tops: string[];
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

export function oneOf<Name extends string>(noun: string, names: readonly Name[], given: string): Name {
  const name = names.find((each) => each === given);
  if (name) return name;
  throw new CallError(`There is no ${noun} '${given}'. The ${noun}s are ${names.join(', ')}.`);
}

/** The value of a flag for a field that takes one of a few names. */
function fieldValue<Name extends 'mode' | 'dialect'>(name: Name, given: string): Site[Name] {
  return oneOf(name, FIELDS[name].type as readonly string[], given) as Site[Name];
}

export async function readFixturesFile(path: string): Promise<Site> {
  try {
    return await readFixtures((await readTextFile(path)).text, runPlain);
  } catch (cause) {
    if (!(cause instanceof FixturesError)) throw cause;
    throw new FileError(`${path}:${cause.line}:${cause.column}: ${cause.message}`, { cause });
  }
}

export async function settingsOf(flags: Flags, paths: readonly string[] = []): Promise<Settings> {
  const {
    now,
    time,
    pyodide,
    env = [],
    plugin = [],
    wheel = [],
    collection = [],
    'vault-password-file': passwordFile,
  } = flags;
  const [dialect, otherDialect, third] = [...new Set(flags.dialect)].map((each) =>
    fieldValue('dialect', each),
  );
  if (third) throw new CallError('--dialect may be given at most twice.');
  if (now !== undefined && !(/^\d{4}-/.test(now) && Date.parse(now) > -Infinity)) {
    throw new CallError(`'${now}' is not a time. Write --now 2026-01-02T03:04:05Z.`);
  }
  if (time !== undefined && !(Number(time) > 0))
    throw new CallError(`--time takes milliseconds, not '${time}'.`);
  return {
    setup: {
      plugins: plugin.map(fileUrl),
      python: (flags.python || pyodide !== undefined || wheel.length + collection.length > 0) && {
        url: pyodide === undefined ? undefined : fileUrl(join(pyodide, 'pyodide.mjs')),
        wheels: wheel.map(fileUrl),
        collections: collection.map(fileUrl),
      },
      limits: time ? { time: Number(time) } : {},
    },
    input: {
      ...(flags.mode !== undefined && { mode: fieldValue('mode', flags.mode) }),
      ...(dialect && { dialect }),
      ...(now && { now }),
      ...(passwordFile && { vaultPassword: (await readTextFile(passwordFile)).text.trim() }),
      env: Object.fromEntries(env.flatMap(variable)),
    },
    fixtures: flags.fixtures === undefined ? undefined : await readFixturesFile(flags.fixtures),
    otherDialect,
    runsPagePlugins: Boolean(flags['page-plugins']),
    readable: Bounds.forReading(paths),
    tops: paths.filter(isFolder),
  };
}
