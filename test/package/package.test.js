// Packs the build as it would be published, installs that into an app, and uses it there.
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { parse } from 'acorn';
import { folders, listen } from '../../scripts/static-server.mjs';
import { CHROMIUM, WEBKIT } from '../support/browsers.js';
import { emptyFolder, run } from '../support/install.js';
import { followMainPaths, page } from '../support/main-paths.js';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
// Outside the repository, where our own node_modules would stand in for a missing dependency.
const app = mkdtempSync(`${tmpdir()}/jinja-live-`);
const inApp = (program, ...words) => run(program, words, { cwd: app });

describe('the packed package', () => {
  let tarball;

  before(async () => {
    cpSync('test/package/app', app, { recursive: true });
    writeFileSync(`${app}/index.html`, page('<script type="module" src="./src/index.js"></script>'));
    // `npm pack` would build again, which is what `prepare` is for.
    const copy = emptyFolder(`${app}/source`);
    for (const name of ['dist', 'README.md', 'LICENSE']) cpSync(name, `${copy}/${name}`, { recursive: true });
    writeFileSync(`${copy}/package.json`, JSON.stringify({ ...manifest, scripts: {} }));
    tarball = (await inApp('npm', 'pack', './source', '--silent')).stdout.trim();
    await inApp('npm', 'install', '--ignore-scripts', '--no-audit', '--no-fund', '--prefer-offline', tarball);
  });
  after(() => rmSync(app, { recursive: true }));

  it('passes publint', () => inApp('node_modules/.bin/publint', '--strict', tarball));

  it('depends on just what it imports', () => {
    const sourcesIn = (name) =>
      parse(readFileSync(`dist/${name}`, 'utf8'), {
        ecmaVersion: 'latest',
        sourceType: 'module',
      }).body.flatMap(({ source }) => source?.value ?? []);
    const files = readdirSync('dist', { recursive: true }).filter((name) => name.endsWith('.js'));
    const packages = files.flatMap(sourcesIn).filter((source) => !/^(?:[./]|node:)/.test(source));
    assert.deepEqual(new Set(packages), new Set(Object.keys(manifest.dependencies)));
  });

  it('has a command line that runs', async () => {
    writeFileSync(`${app}/page.md`, '```jinja\n{{ [80, 443] | max }}\n# => 80\n```\n');
    await assert.rejects(inApp('node_modules/.bin/jinja-live', 'check', 'page.md'), {
      code: 1,
      stdout: /443/,
    });
  });

  it('has types that need no other package', () =>
    inApp(resolve('node_modules/.bin/tsc'), '--noEmit', '--strict', '--module', 'nodenext', 'src/types.ts'));

  for (const vite of ['vite', 'vite7'])
    it(`works under the dev server of ${vite}`, async (test) => {
      const { createServer } = await import(pathToFileURL(createRequire(`${app}/`).resolve(vite)));
      const server = await createServer({
        root: app,
        cacheDir: `node_modules/.${vite}`,
        logLevel: 'error',
        optimizeDeps: { entries: ['index.html'], exclude: vite === 'vite7' ? ['jinja-live'] : [] },
        server: { host: '127.0.0.1', watch: null },
      });
      test.after(() => server.close());
      await server.listen();
      const browser = await CHROMIUM.start();
      test.after(browser.close);
      await followMainPaths(browser, server.resolvedUrls.local[0]);
    });

  const BUNDLERS = {
    async Vite() {
      await inApp(
        process.execPath,
        'node_modules/vite/bin/vite.js',
        'build',
        '--base',
        '/docs/',
        '--outDir',
        'out/Vite',
      );
    },
    async Vite7() {
      await inApp(
        process.execPath,
        'node_modules/vite7/bin/vite.js',
        'build',
        '--base',
        '/docs/',
        '--outDir',
        'out/Vite7',
      );
    },
    async webpack() {
      await inApp(process.execPath, 'build-with-webpack.js');
      writeFileSync(`${app}/out/webpack/index.html`, page('<script defer src="main.js"></script>'));
    },
  };

  for (const [bundler, build] of Object.entries(BUNDLERS)) {
    describe(`under ${bundler}`, () => {
      const out = `${app}/out/${bundler}`;
      before(build);

      for (const { name, skip, start } of [CHROMIUM, WEBKIT]) {
        it(`works in ${name}, and sends only what the page needs`, { skip }, async (test) => {
          const asked = new Set();
          const serve = folders({ '/docs/': out, '/': out });
          const server = await listen((request, response) => {
            if (request.url.includes('.js')) asked.add(request.url);
            serve(request, response);
          });
          test.after(server.close);
          const browser = await start();
          test.after(browser.close);
          await followMainPaths(browser, `${server.origin}/docs/`);
          // This also fails on a file that is not there.
          const sizes = [...asked].map((path) => statSync(path.replace('/docs', out).split('?')[0]).size);
          assert.ok(sizes.reduce((sum, size) => sum + size) < 1_000_000, 'The whole engine is over 1.6 MB.');
        });
      }
    });
  }
});
