import { defaultLimits } from './core/limits.js';
import type { Limits } from './core/limits.js';
import type { EngineOptions, PythonOptions, RunOptions } from './types.js';

// An option of the wrong type is a slip in the program that calls, not in an example, so it is thrown.

function checkType(name: string, value: unknown, type: 'string' | 'number' | 'object' | 'function'): void {
  if (value === undefined || value === null || (typeof value === type && !Array.isArray(value))) return;
  throw new TypeError(`jinja-live: ${name} must be ${type === 'object' ? 'an' : 'a'} ${type}.`);
}

function checkTexts(name: string, value: unknown): void {
  if (value && !(Array.isArray(value) && value.every((item) => typeof item === 'string')))
    throw new TypeError(`jinja-live: ${name} must be an array of strings.`);
}

export function checkRunOptions(template: unknown, options: RunOptions): void {
  if (typeof options !== 'object' || options === null)
    throw new TypeError('jinja-live: the options must be an object.');
  checkType('template', template, 'string');
  checkType('mode', options.mode, 'string');
  checkType('dialect', options.dialect, 'string');
  checkType('seed', options.seed, 'number');
  checkType('files', options.files, 'object');
  checkType('disk', options.disk, 'object');
  checkType('env', options.env, 'object');
  checkType('now', options.now, 'string');
  checkType('vaultPassword', options.vaultPassword, 'string');
  checkType('inventory', options.inventory, 'string');
  checkType('host', options.host, 'string');
  checkType('templatePath', options.templatePath, 'string');
  checkTexts('varsFiles', options.varsFiles);
  checkTexts('extraVars', options.extraVars);
  checkType('onProgress', options.onProgress, 'function');
}

export function checkEngineOptions({ python }: EngineOptions): void {
  const collections = (python as PythonOptions | undefined)?.collections ?? [];
  if (!Array.isArray(collections) || collections.some((each) => typeof each !== 'string'))
    throw new TypeError('jinja-live: python.collections must be an array of URLs or paths.');
}

export function readLimits(given: Partial<Limits> | undefined): Limits {
  const limits = { ...defaultLimits };
  for (const name of Object.keys(limits) as (keyof Limits)[]) {
    const limit = given?.[name] ?? limits[name];
    // NaN would turn the limit off without a word.
    if (typeof limit !== 'number' || !(limit >= 0))
      throw new TypeError(`jinja-live: limits.${name} must be a number, 0 or more.`);
    limits[name] = limit;
  }
  return limits;
}
