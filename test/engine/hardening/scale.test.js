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

describe('tasks on 5,000 hosts that each read their group fit the default limits', () => {
  for (const dialect of ['ansible-2.21', 'ansible-2.18'])
    it(dialect, async () => {
      const task = '- debug: {msg: "{{ groups.web | length }}"}\n  when: inventory_hostname in groups.web\n';
      const files = { hosts: '[web]\nweb[1:5000]' };
      const result = await engine.run({ template: task.repeat(2), dialect, files, inventory: 'hosts' });
      assert.equal(result.error, undefined);
      assert.equal(result.tasks[1].outcomes[4999].message.text, '5000');
    });
});

it("keeps one template's change to a group from the next", async () => {
  const template = '- debug: {msg: "{{ groups.all.pop() }}"}';
  const { tasks } = await engine.run({ template, inventory: 'a,b' });
  assert.deepEqual(
    tasks[0].outcomes.map(({ message }) => message.text),
    ['b', 'b'],
  );
});
