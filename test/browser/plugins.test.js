import { expect } from 'chai';
import { sendKeys } from '@web/test-runner-commands';
import { open, until } from './support/page.js';

describe('a plugin in JavaScript', () => {
  const modules = {
    'acme.js': `export default {
      name: 'acme.util',
      filters: { whence: { params: ['text', 'mark'], summary: 'Names its thread.', run: (text) => text + typeof document } },
    };`,
  };
  const body = `<jinja-live plugins="acme.js" template="'a ' | acme.util.whence"></jinja-live>`;

  it('runs in the worker, and has its summary in completion', async () => {
    const { example } = await open(body, { modules });
    await example.shows('a undefined');
    await example.type('template', '1 | whe');
    await example.says('completions', 'Names its thread.');
    await example.says('completions', 'whence(mark)');
  });
});

describe('a plugin in Python', () => {
  const page = (template, python = 'python="pyodide/"') => `<jinja-live ${python} template="${template}">
    <pre slot="file" data-name="filter_plugins/mine.py">
      class FilterModule:
          def filters(self):
              return {'grow': grow}
      def grow(n):
          return n * 2</pre>
  </jinja-live>`;
  const fetched = async ({ requests }) => (await requests()).filter((path) => path.startsWith('pyodide/'));

  /** Types over the end of the file. */
  async function retype(example, old, text) {
    const box = await example.focus('file');
    box.setSelectionRange(box.value.lastIndexOf(old), box.value.length);
    await sendKeys({ type: text });
  }

  it('shows progress, follows edits, and is stopped in an endless loop', async () => {
    const { example, control } = await open(page('21 | grow'), { hold: 'wasm$' });
    await example.says('notice', 'Loading Python');
    await control();
    await example.shows('42');
    await retype(example, '2', '3');
    await example.shows('63');
    await retype(example, '3', '1 / 0');
    await example.says('error', 'ZeroDivisionError: division by zero (filter_plugins/mine.py, line 5)');
    await retype(example, 'return n', 'while 1: pass');
    await example.says('error', 'time limit');
    // This one never comes back from C, so only the end of the worker stops it.
    await retype(example, 'while', 'return sum(iter(int, 1))');
    await until(
      () =>
        example.element.result.error?.source === 'template' &&
        !example.part('error').textContent.includes(' · '),
    );
    await retype(example, 'sum', '-n');
    await example.shows('-21');
  }).timeout(180_000);

  it('runs from another origin, under a policy without eval', async () => {
    const policy =
      "default-src 'none'; script-src {CDN} 'wasm-unsafe-eval'; connect-src {CDN}; worker-src blob: {CDN}";
    const { example } = await open(page('21 | grow', 'python="{DIST}/../pyodide/"'), { policy });
    await example.shows('42');
  });

  it('says so if Pyodide is refused', async () => {
    const { example } = await open(page('21 | grow'), { refuse: 'wasm$' });
    await example.says('error', 'Pyodide did not load');
  });

  it('fetches no Pyodide for a template that does not use it', async () => {
    const site = await open(page('[21] | first'));
    await site.example.shows('21');
    expect(await fetched(site)).to.eql([]);
  });

  it('says how to turn Python on', async () => {
    const { example } = await open(page('21 | grow', ''));
    await example.says('error', 'attribute python');
  });
});

describe('a collection', () => {
  const page = (template, more = '') =>
    `<jinja-live python="{DIST}/../pyodide/" python-collections="{DIST}/../acme-tools.tar.gz" template="${template}">${more}</jinja-live>`;

  it('loads from an archive, with completion from its own documentation', async () => {
    const { example } = await open(page("'Hello, World' | acme.tools.slug('_')"));
    await example.shows('hello_world');
    await example.type('template', "'a' | slu");
    await example.says('completions', 'acme.tools.slug');
  }).timeout(180_000);

  it('fetches Python only when the reader edits, if its result is in the page', async () => {
    const { example, requests, document } = await open(
      page("'A b' | acme.tools.slug", '<pre slot="output">a-b</pre>'),
    );
    await example.says('notice', '6 MB');
    expect([document.querySelector('pre').checkVisibility(), example.part('error').checkVisibility()]).to.eql(
      [true, false],
    );
    expect((await requests()).filter((path) => path.startsWith('pyodide/'))).to.eql([]);
    await example.type('template', "'C d' | acme.tools.slug('+')");
    await example.shows('c+d');
  }).timeout(180_000);
});

describe('a plugin file in JavaScript', () => {
  const page = (
    allows,
  ) => `<jinja-live ${allows} template="2 | twice"><pre slot="file" data-name="filter_plugins/own.js">
    export default {
      filters: { twice: (n) => n * 2 } };</pre></jinja-live>`;

  it('can be edited, and its errors have a file and a line', async () => {
    const { example } = await open(page('javascript'));
    await example.shows('4');
    example.element.files = {
      'filter_plugins/own.js': 'export default {\n  filters: { twice: (n) => n.a.b } };',
    };
    await example.says('error', 'filter_plugins/own.js, line 2');
  });

  it('does not run unless the page allows it', async () => {
    const { example } = await open(page(''));
    expect((await example.element.run()).error.code).to.equal('plugin-turned-off');
  });
});
