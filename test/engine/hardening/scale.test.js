import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { engine } from '../../support/cases.js';
import { asYaml, inventory, overHosts } from '../../support/many-hosts.js';

const many = inventory(5000);
const manyAsYaml = asYaml(many);

// The benchmark measures how time and memory grow.
describe('5,000 hosts fit the default limits, as an object and as YAML', () => {
  for (const [name, template] of Object.entries(overHosts)) {
    it(name, async () => {
      const { text, error } = await engine.run({ template, vars: many });
      assert.equal(error, undefined);
      const fromYaml = await engine.run({ template, vars: manyAsYaml });
      assert.ok(fromYaml.text === text, JSON.stringify(fromYaml.error));
    });
  }
});

describe('a loop of set_fact collects 2,000 hosts within the default limits', () => {
  for (const next of [
    'seen | default([]) + [item]',
    "seen | default([]) + [{'name': item.name}]",
    'seen | default([]) | union([item.name])',
    'seen | default({}) | combine({item.name: item.ip})',
  ]) {
    it(next, async () => {
      const template = `- set_fact: {seen: "{{ ${next} }}"}\n  loop: "{{ hosts }}"\n- debug: {msg: "{{ seen | length }}"}`;
      const result = await engine.run({ template, vars: inventory(2000) });
      assert.match(result.text ?? result.error.message, /"msg": 2000/);
    });
  }
});
