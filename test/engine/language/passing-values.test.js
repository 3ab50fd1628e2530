import assert from 'node:assert/strict';
import { it } from 'node:test';
import { cases, engine } from '../../support/cases.js';

cases('values that pass from one part to another', { mode: 'template', vars: 'tag: <i>' }, [
  ["name={{ 'Åsa'.encode() }} {{ ['a'.encode()] }}", "name=Åsa [b'a']"],
  ['{% macro upto(n) %}{{ range(n) }}{% endmacro %}{{ upto(2) }}', '[0, 1]'],
  ["{{ lookup('list', range(2)) }}", '[0, 1]'],
  ['{% set a = [1] %}{% set b = a | default([]) %}{{ b.append(2) }}{{ a }} {{ b }}', '[1] [1, 2]'],
  ['{{ [1, missing] is contains(1) }}', { code: 'undefined-variable' }],
  ['{% autoescape true %}{{ tag ~ (tag | safe) }} {{ tag ~ 1 }}{% endautoescape %}', '&lt;i&gt;<i> <i>1'],
]);

it("warns that Ansible has its own name for the type of a variable's number", async () => {
  const run = (alias) =>
    engine.run({ template: `port is community.general.ansible_type('int', ${alias})`, vars: 'port: 80' });
  assert.match((await run('{}')).warnings[0].message, /_AnsibleTaggedInt/);
  assert.deepEqual((await run("{'_AnsibleTaggedInt': 'int'}")).warnings, []);
});

cases('none as an argument', {}, [
  ['missing | default(none) is none', 'True'],
  ['[true | ternary(none, 1), false | ternary(1, none)]', '[None, None]'],
]);

cases('variables that are changed', { mode: 'template', vars: '{a: [], b: [], c: []}' }, [
  ['{{ a.append(1) }}{{ b.append(2) }}{{ c.append(3) }}{{ a }} {{ b }} {{ c }}', '[1] [2] [3]'],
]);
