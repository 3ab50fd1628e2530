import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { finish } from '../../src/page/index.ts';
import { examplesOf, read, resultsOf, run, seenIn } from '../support/page.js';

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
    ['a test for files', "{{ paths | select('file') }}", ["['app.conf']"]],
    ['a part of a path', "{{ ['/var', folder, 'x'] | path_join }}", ['/var/nginx/x']],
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
    ['beside a stated result that it would not give', '{{ a | upper }}\n# => B'],
    ['before a block that states the result', '{{ ansible_hostname }}', { lead: 'gives', code: 'db7' }],
    ['under a comment that states the value', '# size => 3\nsize: "{{ parts | length }}"'],
    ['for a function, or an object with methods', '{{ make() }}\n{{ cart.total() }}'],
    ["for a loop's item outside its task", 'path: "{{ item.path }}"'],
    ['for all that a module registers', '- apt: name=a\n  register: got\n- debug: var=got'],
    [
      'for a vault, or a file of data whose use is not known',
      "{{ a | unvault('b') }}\n{{ lookup('file', 'c.json') }}",
    ],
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

describe('beside a stated result, a sample', () => {
  const ok = (name, details) => `TASK [${name}] ****\nok: [edge] => ${JSON.stringify(details, null, 4)}\n`;
  const samplesIn = async (blocks) =>
    (await examplesOf(blocks, SAMPLES)).map(({ section }) => section.samples?.vars);

  it('is kept if it gives that result', async () => {
    const blocks = ['{{ tls_enabled | ternary("https", "http") }}\n# => http'];
    assert.deepEqual([await samplesIn(blocks), await seenIn(blocks)], [['tls_enabled: false'], ['http']]);
  });

  it('is what the output shows that a module has registered', async () => {
    const blocks = [
      '- name: Scan\n  acme.net.scan: {}\n  register: scan\n- name: List\n  debug: msg="{{ scan.open | sort | last }}"',
      ok('Scan the ports', { open: [443, 22], took: 3 }) + ok('List', { msg: 443 }),
    ];
    assert.deepEqual([await samplesIn(blocks), await seenIn(blocks)], [['scan: {open: [443, 22]}'], ['443']]);
  });

  it('is taken from the output in turn, where two tasks register the same keys', async () => {
    const blocks = [
      '- command: a\n  register: one\n- command: b\n  register: two\n- debug: msg="{{ one.stdout }}/{{ two.stdout }}"',
      ok('command', { stdout: 'left' }) +
        ok('command', { stdout: 'right' }) +
        ok('debug', { msg: 'left/right' }),
    ];
    assert.deepEqual(await seenIn(blocks), ['left/right']);
  });

  it('is what the output shows of a variable', async () => {
    const blocks = [
      `- debug: var=zones\n- debug: msg="{{ zones | join('+') }}"`,
      ok('debug', { zones: ['east', 'west'] }) + ok('debug', { msg: 'east+west' }),
    ];
    assert.deepEqual(await samplesIn(blocks), ['zones: ["east", "west"]']);
  });

  it('may give it only in the release that the page was written for', async () => {
    const blocks = [
      '- debug: var=job.code\n- debug: var=job.code==9',
      ok('debug', { 'job.code': '9' }) + ok('debug', { 'job.code==9': true }),
    ];
    assert.deepEqual(await samplesIn(blocks), ['job: {code: 9}']);
  });

  it('is not even tried for a salted hash, which is slow to make', async () => {
    const inputs = [];
    const counting = (input) => (inputs.push(input), run(input));
    const [{ lacks }] = await examplesOf(['{{ secret | password_hash }}\n# => $6$abc'], {
      samples: true,
      run: counting,
    });
    assert.deepEqual([lacks, inputs], ['secret', []]);
  });

  it('stands for the host, where the result is a draw', async () => {
    const blocks = ['{{ 24 | random(seed=inventory_hostname) }}\n# => 99'];
    const { text } = await run({ template: "{{ 24 | random(seed='web1') }}" });
    assert.deepEqual(await seenIn(blocks), [text]);
  });

  it('does not stand for a host that the output of a play names', async () => {
    const play = '- hosts: all\n  tasks:\n    - debug: msg="{{ 24 | random(seed=inventory_hostname) }}"';
    const [{ usesSamples, spec }] = await examplesOf([play, ok('debug', { msg: 7 })], SAMPLES);
    assert.deepEqual([usesSamples, spec.files], [false, { inventory: 'edge' }]);
  });

  for (const [name, ...blocks] of [
    ['only repeats the output', '- debug: var=zones', ok('debug', { zones: ['east'] })],
    [
      'contradicts one task of two',
      '- debug: msg="{{ user_name }}"\n- debug: msg="{{ user_name | length }}"',
      ok('debug', { msg: 'bob' }) + ok('debug', { msg: 3 }),
    ],
    [
      'is shown to have no value',
      '- debug: var=zones\n- debug: msg=done',
      ok('debug', { zones: 'VARIABLE IS NOT DEFINED!' }) + ok('debug', { msg: 'done' }),
    ],
    [
      'would fail in another way',
      '- debug: msg="{{ size / 0 }}"',
      'TASK [debug] ****\nfatal: [edge]: FAILED! => {"msg": "\'size\' is undefined"}',
    ],
    ['is the list that is drawn from', '{{ colours | random }}\n# => teal'],
  ]) {
    it(`is not kept if it ${name}`, async () => {
      const [{ usesSamples, lacks }] = await examplesOf(blocks, SAMPLES);
      assert.deepEqual([usesSamples, typeof lacks], [false, 'string']);
    });
  }
});

it('a fact that was made from samples is not shown beside a stated result', async () => {
  const results = await resultsOf(['- set_fact:\n    n: "{{ words | length }}"', '{{ n }}\n# => 7'], SAMPLES);
  assert.equal(results[1], 'error undefined-variable');
});

describe('samples make the point', () => {
  const say = (text) => `- debug:\n    msg: "${text}"`;
  const after = (task, more) => `- ${task}\n  register: got\n${more}`;
  for (const [name, code, expected] of [
    ['a sum', '{{ (weights | sum) is number }} {{ (cpu + extra) is number }}', /^True True$/],
    ['a sum of attributes', "{{ lines | map(attribute='qty') | sum }}", /^\d+$/],
    ['a sum of a port and a name', '{{ first_port + shift }}', /^80\d\d$/],
    ['a format', "{{ '%.1f' | format(load) }} {{ '%d' % level }} {{ '{:.1f}'.format(share) }}", /^[\d. ]+$/],
    ['rounding', '{{ (used / quota * 100) | round(1) }}', /^\d+\.\d$/],
    ['the least', '{{ scores | min }}', /^\d+$/],
    ['bounds', '{{ min_size < max_size }} {{ pool_min < pool_max }} {{ a.min < a.max }}', /^True True True$/],
    ['a range', '{{ range(first, last) | list }}', /\d/],
    ['two names', '{{ [old_host, new_host, a_id, b_id, x, y, src_dir, dest_dir] | unique | length }}', /^8$/],
    ['two lists', '{{ wanted_users | difference(present_users) }}', /\w/],
    ['a mapping by its name', '{{ my_dict | length }} {{ my_dict is mapping }}', /^\d True$/],
    ['one line of output', after('shell: uname -m', say('[{{ got.stdout }}]')), /^\[.+\]$/],
    ['what echo prints', after('shell: echo "good day"', say('{{ got.stdout }}')), /^good day$/],
    ['lines of output', after('shell: ls', say('{{ got.stdout.splitlines() | length }}')), /^2$/],
    ['a number as output', after('shell: df', say('{{ got.stdout | int + 1 }}')), /^[2-9]|\d\d/],
    ['a failure', after('command: probe', `${say('on')}\n  when: got is failed`), /^on$/],
    ['a failure by its key', after('command: probe', `${say('on')}\n  when: got.failed`), /^on$/],
    ['a failure by its code', after('command: probe', `${say('on')}\n  when: got.rc != 0`), /^on$/],
    ['no success', after('command: probe', `${say('on')}\n  when: got is not succeeded`), /^on$/],
    ['no change', after('apt: name=a', `${say('on')}\n  when: got is not changed`), /^on$/],
    ['a change', after('apt: name=a', `${say('on')}\n  when: got.changed`), /^on$/],
    ['a skip', after('apt: name=a', `${say('on')}\n  when: got is skipped`), /^on$/],
    ['a word in the errors', after('command: a', `${say('on')}\n  when: "'denied' in got.stderr"`), /^on$/],
    ['a status', after('uri: url=a', `${say('on')}\n  when: got.status != 200`), /^on$/],
    ['a missing file', after('stat: path=/a', `${say('on')}\n  when: not got.stat.exists`), /^on$/],
    ['a bound on a fact', `${say('on')}\n  when: ansible_memtotal_mb < 1024`, /^on/],
    ['a version', `${say('on')}\n  when: app_version is version('9.0', '>=')`, /^on$/],
    ['the home folder', "{{ lookup('env', 'HOME') }}", /^\/home\//],
    ['any variable of the environment', "{{ lookup('ansible.builtin.env', 'CI_TOKEN') }}", /\w/],
    ['a file', "{{ lookup('file', '/etc/issue') }}", /\w/],
    ['a file of JSON', "{{ (lookup('file', 'a.json') | from_json).port }}", /^\d+$/],
    ['a loop over files', `${say('{{ item }}')}\n  with_file: [a.txt, b.txt]`, /a\.txt \| .*b\.txt/],
    [
      'a file that is no folder',
      "{{ '/etc/hosts' is directory }} {{ '/srv/a' is directory }}",
      /^False True$/,
    ],
    ['a group in a condition', `${say('on')}\n  when: "'cache' in group_names"`, /^on/],
    ['a group that the host is in', `${say('on')}\n  when: inventory_hostname in groups.cache`, /^on/],
    ['a dot in a pattern', "{{ url if url is match('www.example.org/') }}", /^www\.example\.org/],
  ]) {
    it(name, async () => assert.match(String((await seenIn([code]))[0]), expected));
  }

  for (const [name, code] of [
    ['is empty', "{{ rows | community.general.json_query('a.b[*].c') }}"],
    ['is an empty message', say("{{ rows | community.general.json_query('a.b[*].c') }}")],
    ['depends on mounts or links', "{{ '/tmp' is mount or '/bin' | realpath }}"],
    ['shows a part as the whole', after('stat: path=/a', '- debug: var=got\n  when: got.stat.exists')],
    ['holds an error', after('ping:\n  when: false', '- debug: var=got.ping')],
  ]) {
    it(`or nothing is shown, if the result ${name}`, async () => assert.ok(!(await seenIn([code]))[0]));
  }
});

it('a group has the hosts that the stated output shows in it', async () => {
  const task = (name, when) =>
    `    - name: ${name}\n      debug: msg={{ inventory_hostname }}\n      when: ${when}`;
  const play = `- hosts: all\n  tasks:\n${task('A', 'inventory_hostname in groups.web')}\n${task('B', `"'db' not in group_names"`)}`;
  const printed = 'TASK [A]\nok: [n1]\nskipping: [n2]\n\nTASK [B]\nskipping: [n1]\nok: [n2]';
  assert.deepEqual(await seenIn([play, printed]), ['n1 | n2']);
});
