import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { finish } from '../../src/page/index.ts';
import { examplesOf, read, resultsOf, run } from '../support/page.js';

const SAMPLES = { samples: true };

describe('a sample fits', () => {
  for (const [name, code, expected] of [
    ["a filter's example", '{{ words | unique }}', ["['a', 'b']"]],
    ["the call's own separator", "{{ row | split(';') }}", ["['web', 'db', 'cache']"]],
    ['the filter that comes after string', '{{ text | string | b64decode }}', ['ada:secret']],
    ['the attributes that are read', '{{ server.name }}:{{ server.port }}', ['web1:8080']],
    ['a loop', '{% for user in users %}{{ user.name }} {% endfor %}', ['ada grace ']],
    [
      'a loop over a dict',
      '{% for k, v in limits.items() %}{{ k }}={{ v.size }} {% endfor %}',
      ['alpha=3 beta=5 '],
    ],
    ['a comparison', "{{ 'up' if state == 'running' else 'down' }}", ['up']],
    [
      'a selection, which leaves one out',
      "{{ vms | selectattr('os', 'eq', 'bsd') | length }} of {{ vms | length }}",
      ['1 of 2'],
    ],
    ['a pattern', "{{ nic is match('eth[0-9]+') }}", ['True']],
    ['all the expressions of a block', '{{ app.name }}\n{{ app.port }}', ['nginx', '8080']],
    ["a task's loop", '- debug: msg="{{ item.port }}"\n  loop: "{{ sites }}"', ['8080 8443']],
    [
      'what a command registers',
      '- command: ls\n  register: out\n- debug: msg="{{ out.stdout_lines[1] }}"',
      ['"second"'],
    ],
    ['facts of two families', '- debug: msg="{{ ansible_facts.os_family }}"', ['"Debian" "RedHat"']],
    [
      'the groups that are named',
      "{{ groups['dbservers'] | map('extract', hostvars, 'ansible_host') | join(' ') }}",
      ['192.0.2.11 192.0.2.12'],
    ],
    ["a play's hosts", '- hosts: cache\n  tasks:\n    - debug: msg="{{ inventory_hostname }}"', ['"cache1"']],
  ]) {
    it(name, async () => {
      assert.deepEqual(await resultsOf([code], SAMPLES), expected);
      assert.ok((await examplesOf([code], SAMPLES)).every(({ usesSamples }) => usesSamples));
    });
  }

  it('the hosts of an inventory on the page', async () => {
    assert.deepEqual(await resultsOf(['[db]\nmain1', '{{ ansible_hostname }}'], SAMPLES), ['main1']);
  });
});

describe('no sample is made', () => {
  for (const [name, ...blocks] of [
    [
      'where absence is the point',
      '{{ a | default(1) }}\n{{ b is defined }}\n{{ c | mandatory }}\n{{ d.e | default(2) }}',
    ],
    ['beside a stated result', '{{ a | upper }}\n# => B'],
    ['before a block that states the result', '{{ ansible_hostname }}', { lead: 'gives', code: 'db7' }],
    ['under a comment that states the value', '# size => 3\nsize: "{{ parts | length }}"'],
    ['for a function, or an object with methods', '{{ make() }}\n{{ cart.total() }}'],
    ["for a loop's item outside its task", 'path: "{{ item.path }}"'],
    ['for what the page defines', 'a: x', '{{ a | upper }}'],
  ]) {
    it(name, async () => {
      const examples = await examplesOf(blocks, SAMPLES);
      assert.deepEqual([examples.length > 0, examples.some(({ usesSamples }) => usesSamples)], [true, false]);
    });
  }

  it('unless it is asked for', async () =>
    assert.deepEqual(await resultsOf(['{{ a | upper }}']), ['error undefined-variable']));

  it('for a name that the reader has typed', async () => {
    const { sections } = await read(['{{ words | unique }}'], SAMPLES);
    sections[0].parts[0].text = '{{ wrods | unique }}';
    const [{ spec }] = await finish(sections, [0], { run });
    assert.equal((await run(spec)).error.variable, 'wrods');
  });
});

it('a fact that was made from samples is not shown beside a stated result', async () => {
  const results = await resultsOf(['- set_fact:\n    n: "{{ words | length }}"', '{{ n }}\n# => 7'], SAMPLES);
  assert.equal(results[1], 'error undefined-variable');
});
