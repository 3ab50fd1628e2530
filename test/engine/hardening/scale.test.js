import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createEngine, defaultLimits } from '../../../src/engine/index.js';
import { engine } from '../../support/cases.js';

function inventory(count) {
  const hosts = Array.from({ length: count }, (_, at) => {
    const id = (at * 7919) % count;
    return {
      name: `host${id}`,
      ip: `10.0.${id >> 8}.${id & 255}`,
      site: `site${id % 20}`,
      up: id % 3 > 0,
      tags: ['a', `t${id}`],
    };
  });
  return { hosts };
}

function asYaml({ hosts }) {
  const items = hosts.map(
    ({ name, ip, site, up, tags }) =>
      `  - name: ${name}\n    ip: ${ip}\n    site: ${site}\n    up: ${up}\n    tags: [${tags}]\n`,
  );
  return `hosts:\n${items.join('')}`;
}

const [few, many] = [inventory(500), inventory(5000)];
const manyAsYaml = asYaml(many);
/** Ten times the hosts, and room for a sort's logarithm. */
const GROWTH = 15;

const runWithin = (steps, template, vars) =>
  createEngine({ limits: { time: 120_000, steps } }).run({ template, vars });

/** The steps that the template needs, to within a tenth. */
async function stepsFor(template, vars) {
  let [low, high] = [100, defaultLimits.steps];
  while (high > low * 1.1) {
    const middle = Math.sqrt(low * high);
    if ((await runWithin(middle, template, vars)).ok) high = middle;
    else low = middle;
  }
  return high;
}

async function assertLinear(template, fewVars, manyVars) {
  const steps = Math.min(GROWTH * (await stepsFor(template, fewVars)), defaultLimits.steps);
  const result = await runWithin(steps, template, manyVars);
  assert.ok(result.ok, JSON.stringify(result.error));
  return result;
}

const NAMES = "(hosts | map(attribute='name'))";

describe('5,000 hosts take about ten times the steps of 500', () => {
  it('as YAML', () => assertLinear('hosts | length', asYaml(few), manyAsYaml));

  for (const template of [
    `${NAMES} | unique`,
    '(hosts + hosts) | unique',
    "hosts | sort(attribute='site,name')",
    "hosts | groupby('site')",
    `${NAMES} | zip(hosts) | batch(1) | map('community.general.dict') | combine(recursive=true)`,
    ...['union', 'intersect', 'difference', 'symmetric_difference'].map(
      (name) => `[${NAMES} | ${name}(${NAMES}[::2]), hosts | ${name}(hosts[::2])]`,
    ),
    "hosts | selectattr('up') | rejectattr('name', 'match', 'host1')",
    "hosts | community.general.json_query('[?up].{n: name, t: tags[0]}')",
    "[hosts, hosts] | community.general.lists_mergeby('name')",
    'hosts | to_nice_yaml',
    'hosts | to_json',
    "{% set ns = namespace(text='') %}{% for h in hosts %}{% set ns.text = ns.text ~ h.ip ~ ' ' ~ h.name %}{% endfor %}{{ ns.text }}",
    '- debug: {msg: "{{ item.ip }}"}\n  loop: "{{ hosts }}"\n  when: item.up',
  ]) {
    it(template, async () => {
      const { text } = await assertLinear(template, few, many);
      const fromYaml = await engine.run({ template, vars: manyAsYaml });
      assert.ok(fromYaml.text === text, JSON.stringify(fromYaml.error));
    });
  }
});
