import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fence, findings, run } from '../support/cli.js';

const printed = (name, message) => `TASK [${name}] ***\nok: [localhost] => {\n    "msg": "${message}"\n}`;
const commented = (text) => text.replace(/^/gm, '# ');
const say = (text) => `- debug:\n    msg: "{{ '${text}' }}"`;
const plugin = (name) =>
  fence(`class FilterModule:\n    def filters(self):\n        return {'${name}': lambda s: s * 2}`, 'python');
const EDIT =
  fence('# /etc/a.conf\nname demo\nport 80', 'text') +
  fence("- lineinfile:\n    path: /etc/a.conf\n    regexp: '^port'\n    line: port 81", 'yaml');

/** A page, and what becomes of its examples. «old¦new» is what --update is to change. */
const PAGES = {
  'a wrong result in German': [`${fence('{{ 1 + 1 }}')}Das ergibt:\n\n${fence('«3¦2»', '')}`, 'wrong'],
  'a wrong result by its mark': [fence('{{ 1 + 1 }}') + fence('# jinja-live: result\n«3¦2»', 'php'), 'wrong'],
  'a right result after any words': [`${fence('{{ 1 + 1 }}')}Ta-da!\n\n${fence('2', '')}`, 'right'],
  'a block in another language': [
    `${fence('limit: "{{ 2 * 64 }}M"')}Will result in PHP configuration:\n\n${fence("$config['memory'] = '1G';", 'php')}`,
    'unchecked',
  ],
  'a block after loose words': [
    `${fence('{{ 1 + 1 }}')}This produces a file that you can copy:\n\n${fence('cp a b', '')}`,
    'unstated',
  ],
  'a banner that wraps': [
    fence(
      `- name: A long name that wraps\n  debug: msg={{ 'a' }}\n${commented(printed('A long name\nthat wraps', 'a'))}`,
    ),
    'right',
  ],
  'a banner that wraps, between others': [
    fence(`- name: First\n  debug: msg={{ 'a' }}\n- name: A long name that wraps\n  debug: msg={{ 'b' }}`) +
      fence(`${printed('First', '«x¦a»')}\n\n${printed('A long name\nthat wraps', 'b')}`, ''),
    'wrong',
  ],
  'stale output of two unnamed tasks': [
    fence(`${say('a')}\n${say('b')}`) + fence(`${printed('debug', 'a')}\n\n${printed('debug', '«x¦b»')}`, ''),
    'wrong',
  ],
  'stale output of one of two unnamed tasks': [
    fence(`${say('a')}\n${say('b')}`) + fence(printed('debug', 'x'), ''),
    'wrong',
  ],
  'an arrow above its example': [
    fence('{{ 1 }}\n# => 1\n\n# The next gives\n# => 2\n{{ 2 }}'),
    'right unchecked unstated',
  ],
  'output that rests on what the page leaves out': [
    fence('# a.txt\nhi', 'text') +
      fence(`- debug:\n    msg: "{{ lookup('file', 'a.txt') }} {{ who | type_debug }}"`) +
      fence(printed('debug', 'hi str'), ''),
    'unchecked',
  ],
  "the project's own filter": [fence("{{ 'a' | make_slug }}\n# => a"), 'unchecked'],
  "the project's own test": [fence("{{ 'a' is house_style }}"), 'unchecked'],
  "the project's own lookup": [fence("{{ lookup('our_cmdb', 'a') }}"), 'unchecked'],
  "another collection's filter": [fence("{{ 'a' | acme.tools.unique }}\n# => a"), 'unchecked'],
  'a slip in the name of a built-in': [fence("{{ 'a' | uper }}"), 'wrong'],
  "the page's own Python": [plugin('upper') + fence("{{ 'a' | upper }}\n# => aa"), 'unchecked'],
  'a file as its tasks leave it': [EDIT + fence('# /etc/a.conf\nname demo\nport 81', 'text'), 'right'],
  'a file that they leave otherwise': [
    EDIT + fence('# /etc/a.conf\nname demo\nport «82¦81»', 'text'),
    'wrong',
  ],
};

const pagesAs = (version) =>
  Object.fromEntries(
    Object.values(PAGES).map(([page], at) => [`${at}.md`, page.replace(/«([^]*?)¦([^]*?)»/g, version)]),
  );

describe('check judges, and rewrites only what is surely stated', async () => {
  const [found, updated] = [await findings('.', pagesAs('$1')), await run('check --update .', pagesAs('$1'))];
  Object.entries(PAGES).forEach(([name, [, expected]], at) => {
    it(name, () => {
      const own = found.filter(({ file }) => file === `${at}.md`);
      assert.equal(own.map(({ status }) => status).join(' '), expected);
      assert.equal(String(updated.files[`${at}.md`]), pagesAs('$2')[`${at}.md`]);
    });
  });

  it("with the page's own Python, if it is asked to", async () => {
    const page = plugin('upper') + fence("{{ 'a' | upper }}\n# => aa\n{{ 'b' | upper }}\n# => B");
    const own = await findings('--python a.md', { 'a.md': page });
    assert.deepEqual(
      own.map(({ status }) => status),
      ['right', 'wrong'],
    );
  });
});
