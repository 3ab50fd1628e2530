// What an example reads from the machine that runs it: environment variables, files and paths.
import type { Needs } from '../link/needs.js';
import type { Json, Shape } from '../link/shape.js';
import type { Samples, Site } from '../types.js';
import type { Sampler } from './value.js';

const ENVIRONMENT: Record<string, string> = {
  HOME: '/home/ada',
  PWD: '/home/ada/project',
  PATH: '/usr/local/bin:/usr/bin',
  SHELL: '/bin/bash',
  LANG: 'en_US.UTF-8',
};
const TEXTS: [name: RegExp, text: string][] = [
  [/\.pub$|authorized_keys$/, 'ssh-ed25519 AAAAC3NzaC1lZDI1NTE5sample ada@example.com'],
  [/hostname$/, 'web1'],
  [/motd$/, 'Welcome!'],
];
/** These are no folders, whatever an example asks of them. */
const FILE = /\w\.(?!d$)\w+$|^\/etc\/(?:hosts|hostname|passwd|group|shadow|fstab|motd|sudoers)$/;
/** Other lookups and modules read these, and expect a form that we do not know. */
const STRUCTURED = /\.(?:j2|[ct]sv|ini|properties|ya?ml|xml)$/;

const asText = (value: Json): string => (typeof value === 'object' ? JSON.stringify(value) : String(value));

/** The text of a file, where `shape` is what is done with it. */
function textOf(sampler: Sampler, path: string, shape: Shape): string {
  const isPicky = shape.use && !/ (?:trim|string)$/.test(shape.use.plugin);
  const usual = TEXTS.find(([name]) => name.test(path))?.[1] ?? `Sample text of ${path.split('/').at(-1)}`;
  return `${isPicky ? asText(sampler.valueOf(shape, 'text', { path, variant: 0 })) : usual}\n`;
}

/** `notFound` are the files that a trial has asked for in vain. `paths` are those that are tested, with whether each is a folder. */
export function machineSamples(
  sampler: Sampler,
  { unanswered }: Needs,
  site: Site,
  paths: ReadonlyMap<Shape, boolean>,
  notFound: ReadonlySet<string>,
): Required<Pick<Samples, 'env' | 'files'>> {
  const textsOf = (shape: Shape) =>
    (shape.literal === undefined ? (sampler.made.get(shape) ?? []) : [shape.literal]).filter(
      (each) => typeof each === 'string',
    );
  const [env, files]: Record<string, string>[] = [{}, {}];
  for (const { name: lookup, args, keywords, result } of unanswered) {
    // With a default, its being unset is the point.
    if (lookup !== 'env' || result.isOptional || keywords.has('default')) continue;
    for (const name of args.flatMap(textsOf).filter((each) => site.env?.[each] === undefined))
      env[name] ??=
        ENVIRONMENT[name] ??
        asText(sampler.valueOf(result, name.toLowerCase(), { path: `$${name}`, variant: 0 }));
  }
  for (const [shape, isFolder] of paths)
    for (const path of textsOf(shape).slice(0, 1))
      files[isFolder && !FILE.test(path) ? `${path}/sample.txt` : path] ??= '';
  const reading = unanswered.filter(({ name }) => name === 'file');
  for (const path of new Set([...notFound, ...Object.keys(files)])) {
    const lookup =
      reading.find(({ args }) => args.some(({ literal }) => literal === path)) ??
      reading.find(({ args }) => args[0]?.literal === undefined && !STRUCTURED.test(path));
    // Words would not do for a file of data, and only its use tells what would.
    if (lookup && (lookup.result.use || !/\.(?:json|ya?ml)$/.test(path)))
      files[path] = textOf(sampler, path, lookup.result);
  }
  return { env, files };
}
