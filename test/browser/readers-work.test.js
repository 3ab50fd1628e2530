import { expect } from 'chai';
import {
  Example,
  PORTS,
  SCRIPT,
  block,
  examplesOf,
  liveBlocks,
  open,
  until,
  upgrading,
} from './support/page.js';

/** Links like this one are in people's notes. It must open for ever. */
const VERSION_3 =
  '#jinja-live=3.eJyrVipJzS3ISSxJVbJSMlTSUSpLLCoGMoGs3PwUkGBiaUk-kJeWmZMKlKiu1VFKySzOBrKU9FNLkvVz80tSgKoyMmPylGprAdCOGOs';

const playground = (files, more = '') =>
  `<jinja-live playground ${more} template="1" files='${JSON.stringify(files)}'></jinja-live>`;
const linkTo = async (body) => new URL(await (await open(body)).example.element.shareLink()).hash;

describe("the reader's work", () => {
  it('comes back after a link has taken its place', async () => {
    const hash = await linkTo('<jinja-live template="7"></jinja-live>');
    const { example } = await open(PORTS);
    await example.type('template', '5');
    await example.element.openLink(`${location.origin}/${hash}`);
    await example.shows('7');
    await example.click('Undo');
    await example.shows('5');
  });

  it('loses one file to a double click on Remove, and gets that back', async () => {
    const { example } = await open(playground({ 'a.j2': 'A', 'b.j2': 'B' }));
    for (const detail of [1, 2]) {
      (await until(() => example.button('Remove'))).dispatchEvent(new MouseEvent('click', { detail }));
      await example.element.updateComplete;
    }
    expect(example.element.files).to.eql({ 'b.j2': 'B' });
    await example.click('Undo');
    expect(example.element.files).to.eql({ 'a.j2': 'A', 'b.j2': 'B' });
  });

  it("survives a reload after Reset, in a link's tab", async () => {
    const page = await open(PORTS, { hash: await linkTo('<jinja-live template="7"></jinja-live>') });
    await page.example.shows('7');
    await page.example.click('Reset');
    await page.example.type('template', '5');
    await page.example.shows('5');
    await (await page.reload()).example.shows('5');
  });

  it('is found by the id of its example, wherever that stands now', async () => {
    const page = await open(PORTS.replace('>', ' id="own">'));
    page.example.element.insertAdjacentHTML('beforebegin', PORTS);
    await page.example.type('template', '5');
    await page.example.shows('5');
    await (await page.reload()).example.shows('5');
  });

  it("does not appear on another route's equal block", async () => {
    const code = block('{{ 1 }}', 'jinja');
    const page = await liveBlocks(code, 1, '', { hash: '#/first' });
    await page.examples[0].type('template', '{{ 5 }}');
    for (const [route, result] of [
      ['#/second', '1'],
      ['#/first', '5'],
    ]) {
      page.window.location.hash = route;
      page.document.querySelector('main').innerHTML = code;
      await (await examplesOf(page, 1))[0].shows(result);
    }
  });

  it('has no error after the chosen host is renamed', async () => {
    const files = `files='{"hosts": "a\\nb"}'`;
    const page = await open(
      `<jinja-live template="inventory_hostname" inventory="hosts" ${files}></jinja-live>`,
    );
    await page.example.shows('a');
    page.example.choose('Host', 'b');
    await page.example.shows('b');
    page.example.fill('file', 'a\nc');
    await page.example.shows('a');
    await (await page.reload()).example.shows('a');
  });

  it('in a live block reaches an example that names it in vars-from', async () => {
    const body = `<div id="data">${block('n: 2')}</div>${block('{{ n }}')}<jinja-live vars-from="data" template="n * 10"></jinja-live>`;
    const [data, , follower] = (await liveBlocks(body, 3)).examples;
    await follower.shows('20');
    await data.type('template', 'n: 3');
    await follower.shows('30');
  });

  it('needs no storage', async () => {
    const refuse = `<script>for (const name of ['localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, { get() { throw new DOMException('No.', 'SecurityError'); } });</script>`;
    const { example } = await open(PORTS, { head: refuse + SCRIPT });
    await example.type('template', '5');
    await example.shows('5');
  });
});

describe('a link', () => {
  it('brings a file of JSON without asking, as that is no code', async () => {
    const hash = await linkTo(
      `<jinja-live template="lookup('file', 'data.json')" files='{"data.json": "17"}'></jinja-live>`,
    );
    await (await open(PORTS, { hash })).example.shows('17');
  });

  it('carries the disk', async () => {
    const disk = { '/etc/motd': 'hi\n' };
    const hash = await linkTo(`<jinja-live template="1" disk='${JSON.stringify(disk)}'></jinja-live>`);
    expect(hash).to.contain('jinja-live=3.');
    for (const each of [hash, VERSION_3]) {
      const { example } = await open(playground({}), { hash: each });
      await until(() => example.all('[part=file] textarea').some(({ value }) => value === 'hi\n'));
      expect(example.element.disk).to.eql(disk);
    }
  });
});

describe('what an earlier release has stored', () => {
  const stored = (kind, key, value) =>
    `<script>${kind}.setItem('jinja-live:' + ${key}, ${JSON.stringify(value)})</script>`;

  it("opens: an example's edits", async () => {
    const head =
      stored('sessionStorage', "location.pathname + ' 83 1612919170 0'", '[["template","ports | min"]]') +
      SCRIPT;
    await (await open(PORTS, { head })).example.shows('80');
  });

  it("opens: a block's edits", async () => {
    const head =
      stored('sessionStorage', "location.pathname + ' 8 -1926427845 1 0'", '{"template 0":"{{ 5 }}"}') +
      upgrading().head;
    const page = await open(block('{{ 1 }}', 'jinja'), { head, hash: '#/route' });
    await (await examplesOf(page, 1))[0].shows('5');
  });

  it('opens: the dialect', async () => {
    const head = stored('localStorage', "'dialect'", 'ansible-2.18') + SCRIPT;
    const { document } = await open('<jinja-live template="{{ 1 + 1 }}" mode="value"></jinja-live>', {
      head,
    });
    const example = new Example(document.querySelector('jinja-live'));
    await example.shows('2');
    expect(example.element.result.type).to.equal('str');
  });
});
