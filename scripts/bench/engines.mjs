// Races the built engine against the other JavaScript Jinjas.
import assert from 'node:assert/strict';
import { ours, peers } from './contenders.mjs';
import { race } from './timing.mjs';
import { workloads } from './workloads.mjs';

let edits = 0;

/** A text that no engine has seen, with the same result: its first tag names one more variable. */
function edited(template) {
  const at = template.indexOf('{{') + '{{'.length;
  return `${template.slice(0, at)} v${edits++} if false else${template.slice(at)}`;
}

const MEASURES = {
  'A keystroke, with variables as a plain object': (contender, { template, vars }) => {
    return () => contender.run(edited(template), vars);
  },
  'A keystroke, where jinja-live alone is given the variables as YAML': (
    contender,
    { template, vars, yaml },
  ) => {
    return () => contender.run(edited(template), contender === ours ? yaml : vars);
  },
  'A compiled template': async (contender, { template, vars }) => {
    const render = await contender.compile(template);
    return () => render(vars);
  },
};

async function compare(prepare, workload) {
  const contenders = [ours, ...peers];
  const works = await Promise.all(contenders.map((contender) => prepare(contender, workload)));
  // Ansible keeps a template's last line end, and Jinja drops it.
  const texts = await Promise.all(works.map(async (work) => (await work()).replace(/\n$/, '')));
  texts.forEach((text, at) =>
    assert.equal(text, texts[0], `${contenders[at].name} differs on ${workload.name}`),
  );
  const [own, ...others] = await race(works);
  const ratios = peers.map(({ name }, at) => [name, Number((others[at] / own).toFixed(2))]);
  return { 'jinja-live, µs': Number(own.toFixed(1)), ...Object.fromEntries(ratios) };
}

export async function raceEngines() {
  // The first race would otherwise be run while V8 is still compiling the engines.
  await compare(Object.values(MEASURES)[0], workloads[0]);
  for (const [title, prepare] of Object.entries(MEASURES)) {
    const rows = {};
    for (const workload of workloads) rows[workload.name] = await compare(prepare, workload);
    console.log(`\n${title}. Each peer's figure is its time as a multiple of ours.`);
    console.table(rows);
  }
}
