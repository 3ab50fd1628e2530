import { valueError } from './core/errors.js';
import { hasAt } from './python/types/str.js';
import type { Controller } from './runtime/context.js';
import type { Session } from './runtime/session.js';
import type { Warnings } from './runtime/warnings.js';
import type { EngineOptions, RunOptions } from './types.js';

const NOTHING: ReadonlyMap<string, string> = new Map();

function toMap(record?: Readonly<Record<string, string>>): ReadonlyMap<string, string> {
  return record ? new Map(Object.entries(record).map(([name, text]) => [name, String(text)])) : NOTHING;
}

function pinnedTime(now: string): number {
  // JavaScript would read a time without a zone as local time.
  const time = Date.parse(/[T ][\d:.]+$/.test(now) ? `${now}Z` : now);
  return Number.isNaN(time)
    ? valueError(`'${now}' is not a time.`, 'Write now as in 2026-01-02T03:04:05Z.')
    : time;
}

export function createController(
  { files, moreFiles, env, now, seed, vaultPassword }: RunOptions,
  { python, javascript }: EngineOptions,
): Controller {
  return {
    files: toMap(files),
    moreFiles,
    env: toMap(env),
    now: now ? () => pinnedTime(now) : Date.now,
    seed: seed ?? undefined,
    vaultPassword,
    python: python === true ? {} : python || undefined,
    javascript,
  };
}

/** A file in a folder of plugins, beside the playbook or in a role. It gives the path, kind, name and extension. */
export const PLUGIN_FILE =
  /^(?:\.\/)?((?:(?:roles\/[^/]+|playbooks)\/)?(filter|test|lookup)_plugins\/([^/]+)\.(py|m?js|ya?ml))$/;

export function hasCustomPlugins({ files, python }: Controller): boolean {
  const isPlugin = (name: string): boolean =>
    PLUGIN_FILE.test(name) || name.includes('collections/ansible_collections/');
  return !!python?.collections?.length || (files.size > 0 && [...files.keys()].some(isPlugin));
}

/** Ansible takes the mark for text, unless it reads YAML. So it stays in a result, where nobody can see it. */
export function warnOfByteOrderMarks(template: string, { controller, warnings }: Session): void {
  warnOfMark('The template', template, warnings);
  if (controller.files.size > 0)
    for (const [name, text] of controller.files) warnOfMark(name, text, warnings);
}

function warnOfMark(name: string, text: string, warnings: Warnings): void {
  if (!hasAt(text, '\ufeff', 0) || /\.(ya?ml|py)$/.test(name)) return;
  warnings.add(
    `${name} starts with a byte-order mark, which Ansible keeps as text.`,
    'Save it as UTF-8 without one.',
  );
}

/** Every word that could be the name of a plugin. */
export function wordsIn(text: string): Set<string> {
  return new Set(text.replace(/\bwith_(\w+)/g, '$& $1').split(/\W+/));
}
