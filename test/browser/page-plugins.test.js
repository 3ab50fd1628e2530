import { expect } from 'chai';
import { block, liveBlocks, until } from './support/page.js';

const PYTHON = 'data-python="{DIST}/../pyodide/"';
const plugin = (body) => `class FilterModule:
    def filters(self):
        return {'reverse': mirror}

def mirror(text):
    ${body}`;
const POST = `${block(plugin("return text + '|' + text[::-1]"), 'python')}${block("{{ 'ab' | reverse }}\n# => ab|ba", 'jinja')}`;

describe("a post's own plugin", () => {
  it('waits for the reader, shows no error meanwhile, and then follows its block', async () => {
    const { examples, requests, control } = await liveBlocks(POST, 2, PYTHON, { hold: 'wasm$' });
    const [code, example] = examples;
    await example.says('stated', 'ab|ba');
    expect((await requests()).filter((path) => path.startsWith('pyodide/'))).to.eql([]);
    await example.click('Run… (6 MB)');
    await example.says('notice', 'Loading Python');
    expect(example.part('error')).to.equal(null);
    await control();
    await example.shows('ab|ba');

    code.fill('template', plugin("print('seen')\n    return text * 2"));
    await example.shows('abab');
    await example.says('printed', 'seen');

    code.fill('template', plugin('return 1 / 0'));
    await code.says('error', 'ZeroDivisionError');
    await code.says('error', 'line 6');
    expect(code.texts('.line:has(mark) > .code')).to.eql(['    return 1 / 0']);
  }).timeout(180_000);

  it("gives no result, and never the built-in's, where the site has not turned Python on", async () => {
    const [example] = (await liveBlocks(POST, 1)).examples;
    await until(() => example.button('Try it'));
    await example.click('Try it');
    await example.says('invitation', 'data-python');
    expect(example.part('output')).to.equal(null);
  });
});
