import { Fault } from '../core/errors.js';
import type { Place } from '../core/source.js';
import type { Dict } from '../python/types/dict.js';
import type { Controller } from '../runtime/context.js';
import { shownPath } from './plugin-files.js';

/** Every installation of Ansible has these, so an error for the lack of one is not Ansible's answer. */
const ANSIBLE_DEPENDENCIES = ['cryptography', 'resolvelib'];

export function wheelHint(library: string): string {
  return `Python here does not have ${library}. If that is pure Python, add the URL of its wheel to python.wheels (python-wheels on the element, or --wheel).`;
}

/** A line of one of the example's files, by its path in Python. */
export function placeIn(
  { files }: Controller,
  path: string | null | undefined,
  line: number,
): Place | undefined {
  const shown = shownPath(path ?? '');
  const name = [shown, `./${shown}`].find((each) => files.has(each));
  if (name === undefined) return undefined;
  const text = files.get(name) as string;
  const lines = text.split('\n', line);
  const offset = lines.join('\n').length - (lines.at(-1) ?? '').trimStart().length;
  return { source: { name, text, isPluginCode: true }, offset };
}

/** An exception that left Python, from what failures.py says of it. */
export function pythonFault(
  description: Dict,
  controller: Controller,
  hintFor: (library: string) => string,
): Fault {
  const [message, path, unsupportedHint, library, advice] = [
    'message',
    'path',
    'unsupportedHint',
    'missingLibrary',
    'advice',
  ].map((key) => description.peek(key) as string | null);
  const line = Number(description.peek('line'));
  const file = path && shownPath(path);
  const isUnsupported = unsupportedHint !== null || ANSIBLE_DEPENDENCIES.includes(library ?? '');
  return new Fault(
    isUnsupported ? 'python-unsupported' : 'plugin-failed',
    file ? `${message} (${file}, line ${line})` : `${message}`,
    unsupportedHint ?? (library ? hintFor(library) : (advice ?? undefined)),
    placeIn(controller, path, line),
  ).with({ library: library ?? undefined });
}
