import { Random } from '../../python/stdlib/random.js';
import { CHARACTER_SETS } from '../../python/stdlib/string.js';
import {
  OnDemand,
  any,
  argumentError,
  codePoints,
  isTruthy,
  joinStrings,
  repr,
  reserveList,
  str,
  strip,
  toStr,
  unsupported,
  valueError,
} from '../kit.js';
import type { Arguments, Controller, Value } from '../kit.js';
import { absolutePath, entryAt, expandUser } from '../shared/files.js';
import { parseKeyValues } from '../shared/key-value.js';
import { lookupWithOptions, option, readOptions } from '../shared/lookup-options.js';

const OPTIONS = {
  length: option.int.default(20n),
  chars: option.list.default(['ascii_letters', 'digits', '.,:-_'] as Value[]),
  encrypt: any.default(null),
  ident: option.str.default(null),
  seed: option.str.default(null),
};
type Options = Arguments<typeof OPTIONS>;

/** What a password file holds. */
interface Stored {
  password: string;
  salt?: string;
  ident?: string;
}

const schemes = new OnDemand(() => import('./password-schemes.js'));
/** Stands in for the files that Ansible would write, so that a path gives one password throughout a run. */
const unwritten = new WeakMap<Controller, Map<string, Stored>>();

function readTerm(term: string): [path: string, options: Map<string, Value>] {
  const [path] = term.split(' ', 1);
  const { pairs, free } = parseKeyValues(term.slice(path.length));
  const fullPath = free ? `${path} ${free}` : path;
  if (!term.startsWith(fullPath)) argumentError(`${repr(free)} stands after the options, and is not one`);
  for (const name of pairs.keys())
    if (!Object.hasOwn(OPTIONS, name)) argumentError(`there is no option ${repr(name)}`);
  const options = new Map<string, Value>(pairs);
  const chars = pairs.get('chars');
  if (chars) options.set('chars', [chars.includes(',,') ? ',' : '', ...chars.split(',')]);
  return [fullPath, options];
}

function generate({ length, chars, seed }: Options): string {
  const named = chars
    .map(toStr)
    .map((name) =>
      Object.hasOwn(CHARACTER_SETS, name) ? CHARACTER_SETS[name as keyof typeof CHARACTER_SETS] : name,
    );
  const candidates = codePoints(joinStrings(named).replace(/['"]/g, ''));
  const random = new Random(seed);
  reserveList(length);
  return Array.from({ length: Number(length) }, () => random.choice(candidates)).join('');
}

function readStored(text: string): Stored {
  const at = text.lastIndexOf(' salt=');
  if (at < 0) return { password: text };
  const [salt, ident] = text.slice(at + ' salt='.length).split(' ident=');
  return { password: text.slice(0, at), salt, ident };
}

function storedAt(controller: Controller, name: string, options: Options): Stored {
  const path = absolutePath(expandUser(controller, name));
  if (path === '/dev/null') return { password: generate(options) };
  const file = entryAt(controller, path);
  if (file instanceof Set) valueError(`${repr(name)} is a folder, not a file`);
  const known = unwritten.get(controller) ?? new Map<string, Stored>();
  const stored =
    known.get(path) ?? (file ? readStored(strip(file.text, null, 'right')) : { password: generate(options) });
  unwritten.set(controller, known.set(path, stored));
  return stored;
}

function encrypted(stored: Stored, { encrypt, ident }: Options): string {
  const { SCHEMES, hashPassword, randomSalt } = schemes.get();
  const scheme = SCHEMES.get(encrypt);
  if (!scheme) {
    const hint = `These are here: ${[...SCHEMES.keys()].join(', ')}.`;
    if (/^(md5|sha\d+|blowfish|True)$/.test(toStr(encrypt)))
      valueError(`passlib has no scheme ${repr(encrypt)}`, hint);
    unsupported(`jinja-live does not have the password scheme ${repr(encrypt)}.`, hint);
  }
  if (ident && stored.ident && ident !== stored.ident)
    valueError(`the file has the ident ${stored.ident}, not ${ident}`);
  stored.salt ||= randomSalt(scheme.longestSalt);
  return hashPassword(stored.password, scheme, { salt: stored.salt, ident: stored.ident || ident || null });
}

/**
 * The password in a file, or a new one if there is no such file. Unlike Ansible, it writes nothing.
 * The same `seed` gives the same password, and `encrypt` gives its hash.
 * @keywords generate a password
 * @example lookup('password', '/dev/null', length=6, chars=['digits'], seed='door') => '676588'
 */
export const password = lookupWithOptions('password', OPTIONS, ({ terms }, { controller }, given) =>
  terms.map((term) => {
    const [path, own] = readTerm(str.coerce(term, 'path'));
    // A term that has options of its own ignores all the keywords.
    const options = readOptions(OPTIONS, own.size > 0 ? own : given);
    const stored = storedAt(controller, path, options);
    return isTruthy(options.encrypt) ? encrypted(stored, options) : stored.password;
  }),
);
