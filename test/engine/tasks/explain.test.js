import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { engine } from '../../support/cases.js';

const READ = "{debug: {msg: '{{ x }}'}}";

/** Each way to set `x`, to its own name, as changes to a project. */
const WAYS = {
  group: ({ files }) => (files['group_vars/all'] = 'x: group'),
  host: ({ files }) => (files['host_vars/b'] = 'x: host'),
  play: ({ keys }) => keys.push('vars: {x: play}'),
  otherPlay: ({ plays }) => plays.push('{hosts: all, vars: {x: otherPlay}}'),
  earlierFact: ({ plays }) => plays.push('{hosts: all, tasks: [{set_fact: {x: earlierFact}}]}'),
  file: ({ files, keys }) => ((files['f.yml'] = 'x: file'), keys.push('vars_files: [f.yml]')),
  fact: ({ tasks }) => tasks.push('{set_fact: {x: fact}}'),
  included: ({ files, tasks }) => ((files['i.yml'] = 'x: included'), tasks.push('{include_vars: i.yml}')),
  ownDefault: ({ files }) => (files['roles/reader/defaults/main.yml'] = 'x: ownDefault'),
  ownVar: ({ files }) => (files['roles/reader/vars/main.yml'] = 'x: ownVar'),
  otherDefault: ({ files }) => (files['roles/other/defaults/main.yml'] = 'x: otherDefault'),
  otherVar: ({ files }) => (files['roles/other/vars/main.yml'] = 'x: otherVar'),
};

const READERS = [
  READ,
  "{debug: {msg: '{{ x }}'}, vars: {x: task}}",
  `{block: [${READ}], vars: {x: block}}`,
  '{include_role: {name: reader}}',
  '{include_role: {name: reader}, vars: {x: param}}',
  '{import_role: {name: reader}}',
];

it('names the value that was used as the winner, with the line that sets it', () =>
  fc.assert(
    fc.asyncProperty(
      fc.shuffledSubarray(Object.keys(WAYS)),
      fc.constantFrom(...READERS),
      fc.constantFrom('a', 'b'),
      fc.constantFrom('ansible-2.21', 'ansible-2.18'),
      async (ways, reader, host, dialect) => {
        const files = {
          hosts: 'a\nb\n[all:vars]\nx=inventory',
          'roles/reader/tasks/main.yml': `- ${READ}`,
          'roles/other/tasks/main.yml': '',
        };
        const project = { files, keys: ['roles: [other]'], plays: [], tasks: [] };
        for (const way of ways) WAYS[way](project);
        const tasks = [...project.tasks, reader, '{set_fact: {x: late}}', READ].join(',\n ');
        const last = `{hosts: all, ${project.keys.join(',\n ')},\n tasks: [${tasks}]}`;
        const template = [...project.plays, last].map((play) => `- ${play}`).join('\n');
        const input = { mode: 'tasks', template, files, inventory: 'hosts', host, dialect };
        const result = await engine.run(input);
        const used = result.tasks.find(({ action }) => action === 'debug').outcomes[0].message.text;
        const [{ value, source, line }] = await engine.explain(input, 'x');
        assert.equal(value, `'${used}'`);
        assert.match({ ...files, template }[source].split('\n')[line - 1], new RegExp(`x(: |=)${used}\\b`));
      },
    ),
  ));

it('lists the variables that a run has read, for each host', async () => {
  const files = {
    hosts: 'a\nb',
    'group_vars/all': 'url: "x:{{ port }}"\nport: 1\nunread: 2',
    'host_vars/b': 'port: 2',
  };
  const { reads } = await engine.run({
    template: '- debug: var=url',
    files,
    inventory: 'hosts',
    reads: true,
  });
  assert.deepEqual(
    reads.map(({ name, host, definitions }) => `${host} ${name} ${definitions.length}`),
    ['a url 1', 'a port 1', 'b url 1', 'b port 2'],
  );
});

it('records the reads of a template without a project, and not what `values` evaluates', async () => {
  const { reads } = await engine.run({ template: 'range(n) | list', vars: '\nn: 1', reads: true });
  const definitions = [{ level: 'playbook host_vars/*', source: 'vars', line: 2, value: '1' }];
  assert.deepEqual(reads, [{ name: 'n', host: 'localhost', definitions }]);
  const unread = { template: '- debug:\n  vars: {a: "{{ n }}"}', vars: 'n: 1', reads: true, values: true };
  assert.deepEqual((await engine.run(unread)).reads, []);
});
