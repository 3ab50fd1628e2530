import { emulateMedia } from '@web/test-runner-commands';
import { expect } from 'chai';
import { PORTS, SCRIPT, open, until } from './support/page.js';

const scheme = ({ example, window }) => window.getComputedStyle(example.part('frame')).colorScheme;

describe('the theme', () => {
  afterEach(() => emulateMedia({ colorScheme: 'light' }));

  for (const [site, target, attribute, value] of [
    ['Material', 'body', 'data-md-color-scheme', 'slate'],
    ['Furo', 'body', 'data-theme', 'dark'],
    ['Docusaurus', 'html', 'data-theme', 'dark'],
    ['VitePress', 'html', 'class', 'dark'],
    ['mdBook', 'html', 'class', 'navy'],
    ['any site with light text', 'body', 'style', 'color: oklch(0.9 0 0)'],
  ]) {
    it(`follows the switch of ${site}`, async () => {
      const page = await open(PORTS);
      expect(scheme(page)).to.equal('light');
      page.document.querySelector(target).setAttribute(attribute, value);
      await until(() => scheme(page) === 'dark');
      page.document.querySelector(target).removeAttribute(attribute);
      await until(() => scheme(page) === 'light');
    });
  }

  it('follows the system only where the site does', async () => {
    await emulateMedia({ colorScheme: 'dark' });
    const page = await open(PORTS);
    expect(scheme(page)).to.equal('light');
    page.document.body.dataset.theme = 'auto';
    await until(() => scheme(page) === 'dark');
    await emulateMedia({ colorScheme: 'light' });
    await until(() => scheme(page) === 'light');
  });

  it('follows a background that the author gives, so that its text stays readable', async () => {
    const isLight = (page, part) =>
      parseInt(page.window.getComputedStyle(page.example.part(part)).color.slice(4)) > 128;
    for (const [style, theme, expected] of [
      ['--jinja-live-background: #123', 'light', [true, true]],
      ['--jinja-live-result-background: navy', 'light', [false, true]],
      [
        '--jinja-live-background: ivory; --jinja-live-result-background: oklch(0.2 0 0)',
        'dark',
        [false, true],
      ],
      ['--jinja-live-background: transparent', 'light', [false, false]],
    ]) {
      const page = await open(`<style>body { ${style} }</style>${PORTS.replace('>', ` theme="${theme}">`)}`);
      await page.example.element.run();
      expect([isLight(page, 'frame'), isLight(page, 'output')], style).to.eql(expected);
    }
  });

  it('can be set, and restyled through properties and parts', async () => {
    const style = `<style>jinja-live { --jinja-live-background: rgb(1, 2, 3) } ::part(output) { font-weight: 700 }</style>`;
    const page = await open(style + PORTS.replace('>', ' theme="dark">'));
    const styleOf = (part) => page.window.getComputedStyle(page.example.part(part));
    expect([scheme(page), styleOf('frame').backgroundColor, styleOf('output').fontWeight]).to.eql([
      'dark',
      'rgb(1, 2, 3)',
      '700',
    ]);
  });
});

/** A page with an example in each state: steps, a warning, a link, an invitation, an error and completion. */
async function openEveryState(theme, width) {
  const page = await open(
    `<h1>States</h1>
    <jinja-live id="a" vars="a: !jinja 1 # note\nb: [true, 'text']" template="{{ b + [a, 'x' * 90] | list }}"></jinja-live>
    <jinja-live vars-from="a" invite-vars template="who"><pre slot="file" data-name="templates/a/long/path/to/motd.j2">hi</pre></jinja-live>
    ${PORTS}`,
    {
      head: `${SCRIPT}<script src="/node_modules/axe-core/axe.min.js"></script><style>:root { color-scheme: ${theme}; background: Canvas }</style>`,
      width,
    },
  );
  const [busy, invited, broken] = page.examples;
  for (const label of ['Steps', 'Whitespace', 'Share']) await busy.click(label);
  await Promise.all([
    busy.says('steps', 'list'),
    until(() => busy.find('input')),
    invited.says('invitation', 'who'),
  ]);
  await broken.element.run();
  await broken.type('template', 'ports | to');
  await broken.says('error', "'to'");
  await until(() => broken.part('completions')?.style.top);
  return page;
}

describe('every state', () => {
  for (const theme of ['light', 'dark']) {
    it(`passes axe-core in ${theme}`, async () => {
      const page = await openEveryState(theme, 800);
      expect(scheme(page)).to.equal(theme);
      const { violations } = await page.window.axe.run();
      const found = violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
      );
      expect(found.join('\n')).to.equal('');
    });
  }

  it('fits 360 px without sideways scrolling', async () => {
    const { documentElement } = (await openEveryState('light', 360)).document;
    expect(documentElement.scrollWidth).to.equal(documentElement.clientWidth);
  });
});
