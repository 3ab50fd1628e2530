import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { block, liveBlocks, open, until } from './support/page.js';

/** Code that only some pages need: an example that does, and words that only that code holds. */
const FEATURES = {
  hashes: ["'a' | hash('md5')", '1732584193'],
  'the YAML emitter': ['[1] | to_nice_yaml', 'id${'],
  dates: ["'%B' | strftime(0)", 'January'],
  'regular expressions': ["'a' | regex_replace('a')", 'nothing to repeat'],
  addresses: ["'192.0.2.1' | ansible.utils.ipaddr", 'range_usable'],
  XML: ["'<a/>' | ansible.utils.from_xml", 'CDATA'],
  JMESPath: ["[1] | community.general.json_query('[0]')", 'not_null'],
};

const example = (template, vars) => `<jinja-live template="{{ ${template} }}" vars="${vars}"></jinja-live>`;

async function fetchedFor(body) {
  const { example, requests } = await open(body);
  await until(() => example.element.result?.ok);
  return requests();
}

async function featuresIn(paths) {
  const texts = await Promise.all(paths.map(async (path) => (await fetch(`/${path}`)).text()));
  return Object.keys(FEATURES).filter((name) => texts.some((text) => text.includes(FEATURES[name][1])));
}

describe('a page downloads', () => {
  for (const [name, [template]] of Object.entries(FEATURES)) {
    it(`${name} when it names them, and none of the others`, async () => {
      expect(await featuresIn(await fetchedFor(example(template, 'n: 1')))).to.eql([name]);
    });
  }

  it('only the packs that it names', async () => {
    const paths = await fetchedFor(
      example("ports | dict2items | map(attribute='key') | first | basename", 'ports: {http: 80}'),
    );
    expect(paths.map((path) => /(\w+)[-.]/.exec(path)[1])).to.have.members([
      'jinja',
      'element',
      'fields',
      'view',
      'controls',
      'worker',
      'items',
      'paths',
    ]);
  });

  it("none of the page's code into the worker, and under 110 kB, for code blocks", async () => {
    const page = await liveBlocks(block('ports: {http: 80}') + block('{{ ports | dict2items }}'), 2);
    await page.examples[1].shows("[{'key': 'http', 'value': 80}]");
    const paths = await page.requests();
    expect(paths).to.eql([...new Set(paths)]);
    expect(await executeServerCommand('gzipped-size', paths)).to.be.below(110_000);
  });

  it('the filters of its variables together with those of its template', async () => {
    const body = example('encoded | basename', "encoded: '{{ 1 | string | b64encode }}'");
    const { requests } = await open(body, { hold: 'paths-' });
    await until(async () => (await requests()).some((path) => path.includes('base64-')));
  });
});
