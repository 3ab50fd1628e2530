import { joinPaths } from '../../python/stdlib/posixpath.js';
import {
  Dict,
  failWith,
  nested,
  plainStr,
  reserveList,
  sequenceItems,
  step,
  toList,
  toStr,
  wrongType,
} from '../kit.js';
import type { Value } from '../kit.js';
import { findPath } from '../shared/files.js';
import { lookupWithOptions, option, readOptions } from '../shared/lookup-options.js';

const OPTIONS = {
  files: option.list.default([]),
  paths: option.list.default([]),
  skip: option.bool.default(false),
};

/** The names in nested lists of strings, each of which may hold several. */
function names(given: Value, separator: RegExp): string[] {
  const value = plainStr(given);
  if (typeof value === 'string') return (step(value.length), value.split(separator));
  if (!sequenceItems(value)) wrongType('each name', 'a string or a list', value);
  return nested(() => toList(value).flatMap((item) => names(item, separator)));
}

/**
 * The full path of the first of some files that exists. A term is a name, a list, or a dict of `files`, `paths` and
 * `skip`. With `skip`, finding none is no error.
 * @given {"files": {"vars/default.yml": ""}}
 * @example lookup('first_found', ['Debian.yml', 'default.yml'], paths=['vars']) => '/playbook/vars/default.yml'
 * @example query('first_found', 'Debian.yml', skip=true) => []
 */
export const firstFound = lookupWithOptions('first_found', OPTIONS, ({ terms, ...given }, { controller }) => {
  // A dict's options replace all earlier ones, also for the terms after it.
  let options = given;
  const candidates: string[] = [];
  const gather = (term: Value): void => {
    if (sequenceItems(term)) return nested(() => toList(term).forEach(gather));
    if (term instanceof Dict) {
      options = readOptions(OPTIONS, new Map(term.entries().map(([name, value]) => [toStr(name), value])));
    }
    const files = names(term instanceof Dict ? [...options.files] : term, /[,;]/);
    const paths = names([...options.paths], /[,:;]/);
    for (const path of paths.length > 0 ? paths : ['']) {
      reserveList(candidates.length + files.length);
      for (const file of files) candidates.push(joinPaths([path, file]));
    }
  };
  gather(terms.length > 0 ? terms : [...given.files]);
  const module = controller.module ?? '';
  const subfolder = module.includes('template') ? 'templates' : module.includes('var') ? 'vars' : 'files';
  for (const candidate of candidates) {
    const found = findPath(controller, candidate, subfolder);
    if (found) return [found];
  }
  if (options.skip) return [];
  failWith(
    'file-not-found',
    'none of the files exists',
    "Lookups see only the example's own files. With skip=true, finding none is no error.",
  );
});
