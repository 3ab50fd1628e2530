// A case is a template with its variables, as YAML and as a plain object.
import { readFileSync, readdirSync } from 'node:fs';
import { parse } from 'yaml';

const FOLDER = new URL('templates/', import.meta.url);

function toCase(name, template, yaml = '') {
  return { name, template, yaml, vars: parse(yaml, { version: '1.1', logLevel: 'silent' }) ?? {} };
}

function ownCases() {
  const read = (file) => readFileSync(new URL(file, FOLDER), 'utf8');
  const names = readdirSync(FOLDER).flatMap((file) => /(.*)\.j2$/.exec(file)?.[1] ?? []);
  return names.map((name) => toCase(name, read(`${name}.j2`), read(`${name}.yml`)));
}

/**
 * The templates of ./templates/, or those of a file with one JSON object on each line: `template`, and perhaps `id`,
 * `mode` and `vars` as YAML. Other modes than `template` are left out, as no peer has them.
 */
export function readCases(path) {
  if (!path) return ownCases();
  return readFileSync(path, 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line))
    .filter(({ mode = 'template' }) => mode === 'template')
    .map(({ id, template, vars }, at) => toCase(id ?? String(at + 1), template, vars));
}
