// Races the built engine against the other JavaScript Jinjas, each on the cases that it renders as we do.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { readCases } from './cases.mjs';
import { OURS, loaders } from './contenders.mjs';
import { geometricMean, median, race, rounded } from './timing.mjs';

const COLD_STARTS = 7;
let edits = 0;

/** A text that no engine has seen, with the same result. */
const edited = (template) => `{{ v${edits++} if false else '' }}${template}`;

/** Each gives the function to time, for an engine and a case. */
const MEASURES = {
  'a keystroke':
    ({ run }, { template, vars }) =>
    () =>
      run(edited(template), vars),
  'a keystroke, ours with YAML':
    ({ run, name }, { template, vars, yaml }) =>
    () =>
      run(edited(template), name === OURS ? yaml : vars),
  'a keystroke through compile':
    ({ compile }, { template, vars }) =>
    () => {
      const render = compile(edited(template), 'edited');
      return render instanceof Promise ? render.then((ready) => ready(vars)) : render(vars);
    },
  'a compiled template again': async ({ compile }, { template, vars, name }) => {
    const render = await compile(template, name);
    return () => render(vars);
  },
};

async function load(name) {
  return { name, ...(await loaders[name]()) };
}

/** The text, or undefined for a failure. Ansible keeps a template's last line end, and Jinja drops it. */
async function textOf(engine, each) {
  try {
    const texts = [];
    for (const prepare of Object.values(MEASURES))
      texts.push((await (await prepare(engine, each))()).replace(/\n+$/, ''));
    return new Set(texts).size === 1 ? texts[0] : undefined;
  } catch {
    return undefined;
  }
}

async function casesInCommon(ours, peer, cases) {
  const common = [];
  for (const each of cases) {
    const text = await textOf(ours, each);
    if (text !== undefined && text === (await textOf(peer, each))) common.push(each);
  }
  return common;
}

async function warm(prepare, engines, cases) {
  const works = await Promise.all(cases.flatMap((each) => engines.map((engine) => prepare(engine, each))));
  const times = await race(works);
  const ratios = cases.map((_, at) => times[2 * at + 1] / times[2 * at]);
  return {
    'ours, µs': rounded(geometricMean(cases.map((_, at) => times[2 * at]))),
    ratio: rounded(geometricMean(ratios)),
    lowest: rounded(Math.min(...ratios)),
    highest: rounded(Math.max(...ratios)),
  };
}

function cold(engines, cases) {
  const script = fileURLToPath(new URL('cold-start.mjs', import.meta.url));
  const input = JSON.stringify(cases);
  const start = ({ name }) => JSON.parse(execFileSync(process.execPath, [script, name], { input }));
  const starts = Array.from({ length: COLD_STARTS }, () => engines.map(start));
  const row = (part, count) => {
    const [own, other] = engines.map((_, at) => median(starts.map((times) => times[at][part])));
    return { 'ours, µs': rounded((own * 1000) / count), ratio: rounded(other / own) };
  };
  return { 'cold: load and first result': row(0, 1), 'cold: each other case once': row(1, cases.length - 1) };
}

export async function raceEngines({ cases: path }) {
  const all = readCases(path);
  const [ours, ...peers] = await Promise.all(Object.keys(loaders).map(load));
  console.log(
    "\nA ratio is the peer's time as a multiple of ours. Warm figures are geometric means over the cases.",
  );
  for (const peer of peers) {
    const cases = await casesInCommon(ours, peer, all);
    console.log(`\n${peer.name} renders ${cases.length} of ${all.length} cases as we do.`);
    if (cases.length < 2) continue;
    const rows = {};
    for (const [title, prepare] of Object.entries(MEASURES))
      rows[title] = await warm(prepare, [ours, peer], cases);
    console.table({ ...rows, ...cold([ours, peer], cases) });
  }
}
