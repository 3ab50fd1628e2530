// Templates that every contender can render, each with its variables as YAML and as a plain object.
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';

const read = (name) => readFileSync(new URL(`templates/${name}`, import.meta.url), 'utf8');

function workload(name, template, yaml) {
  return { name, template, yaml, vars: parse(yaml) };
}

export const workloads = [
  workload('proxy config', read('proxy.j2'), read('proxy.yml')),
  workload('database config', read('database.j2'), read('database.yml')),
  workload('list pipeline', "{{ zones | sort | join(', ') | upper }}", 'zones: [west, east, north, south]'),
  workload(
    'text pipeline',
    "{{ host.name | default('localhost') | trim | lower | replace('.', '-') }}",
    "host: { name: ' Web01.Example.com ' }",
  ),
  workload('path', '{{ root }}/{{ app }}/releases', 'root: /srv\napp: shop'),
];
