// What a module that is not run would have registered.
import type { Json, Shape } from '../link/shape.js';
import type { Place, Sampler } from './value.js';

const BY_MODULE: Record<string, Record<string, Json>> = {
  stat: { stat: { exists: true } },
  uri: { status: 200 },
  find: { matched: 1, files: [{ path: '/srv/app/app.log', size: 512 }] },
  slurp: { content: 'SGVsbG8=', encoding: 'base64' },
};
const STAT: Record<string, Json> = { isdir: true, isreg: true, islnk: false, mode: '0755', size: 512 };

/** A line that a command may print, by a word in it or in the name that it is registered under. */
const OUTPUTS: [RegExp, string][] = [
  [/version|uname -r/, '2.4.1'],
  [/\bip\b|_ip$/, '192.0.2.10'],
  [/hostname/, 'web1'],
  [/whoami|\bid -un/, 'ada'],
  [/\bdate\b/, 'Fri Jan  2 03:04:05 UTC 2026'],
  [/uptime/, '03:04:05 up 3 days, 4:00, 1 user'],
  [/\b(?:pwd|mktemp|which)\b/, '/srv/app'],
  [/\bwc\b|nproc|count/, '3'],
];

/** By the start of the name of the test that each passes. The first is what a task usually comes to. */
const STATUSES: Record<string, Record<string, Json>> = {
  succe: {},
  change: { changed: true },
  fail: { failed: true },
  skip: { changed: false, skipped: true },
};

function outputOf(sampler: Sampler, shape: Shape, command: string, place: Place): Record<string, Json> {
  const [stdout, lines] = [shape.keys.get('stdout'), shape.keys.get('stdout_lines')];
  const path = `${place.path}.stdout`;
  const echoed = /^(?:\/bin\/)?echo (["']?)(\w[\w .,:!/-]*)\1\s*$/.exec(command)?.[2];
  const usual = echoed ?? OUTPUTS.find(([word]) => word.test(command) || word.test(shape.name))?.[1];
  const wanted = stdout?.wanted ?? stdout?.item?.wanted ?? lines?.item?.wanted;
  const usesLines = lines || /split/.test(stdout?.use?.plugin ?? '');
  const options = [
    ...(wanted === undefined ? [] : [String(wanted)]),
    ...(stdout?.use && !/ (?:trim|upper|lower|length|string)$/.test(stdout.use.plugin) && wanted === undefined
      ? [
          String(
            sampler.valueOf(Object.assign(stdout, { item: undefined }), 'text', {
              ...place,
              path: `${path} text`,
            }),
          ),
        ]
      : []),
    usual ?? (usesLines ? 'first\nsecond' : `sample output${place.variant > 0 ? ' 2' : ''}`),
    '',
  ];
  const text = echoed ?? sampler.choose(path, options);
  return { stdout: text, ...(lines && { stdout_lines: text ? text.split('\n') : [] }) };
}

function oneResult(
  sampler: Sampler,
  shape: Shape,
  by: NonNullable<Shape['registeredBy']>,
  place: Place,
): Json {
  const { keys, use, statuses = [] } = shape;
  const { module, isCommand, command = '' } = by;
  const isWhole = keys.size === 0 && !use;
  const tested = statuses.map((test) => Object.keys(STATUSES).find((start) => test.startsWith(start))!);
  const status =
    STATUSES[sampler.choose(place.path, [...new Set([...tested, 'succe', ...(use ? ['fail'] : [])])])];
  const hasOutput = isCommand && (isWhole || keys.has('stdout') || keys.has('stdout_lines'));
  const output = hasOutput ? outputOf(sampler, shape, command, place) : {};
  const own = isCommand ? { changed: true, rc: status.failed ? 1 : 0, ...output } : BY_MODULE[module];
  const whole: Record<string, Json> = { changed: false, failed: false, ...own, ...status };
  const read = [...(keys.get('stat')?.keys.keys() ?? [])].filter((key) => key in STAT);
  if (module === 'stat')
    whole.stat = { exists: true, ...Object.fromEntries(read.map((key) => [key, STAT[key]])) };
  // A test such as `is changed` reads keys that the example does not name.
  const shown = Object.entries(whole).filter(([key]) => use || isWhole || keys.has(key));
  return {
    ...(sampler.completed(Object.fromEntries(shown), shape, '', place, true) as object),
    ...Object.fromEntries(shown.filter(([key]) => key in output)),
  };
}

export function registeredValue(sampler: Sampler, shape: Shape): Json {
  const by = shape.registeredBy!;
  const item = by.isLoop && shape.keys.get('results')?.item;
  if (!item) return oneResult(sampler, shape, by, { path: shape.name, variant: 0 });
  const results = [0, 1].map((variant) =>
    oneResult(sampler, item, by, { path: `${shape.name}[${variant}]`, variant }),
  );
  return { changed: by.isCommand, results };
}
