import { after, before, describe, it } from 'node:test';
import { folders, listen } from '../../scripts/static-server.mjs';
import { FIREFOX, WEBKIT } from '../support/browsers.js';
import { followMainPaths, page } from '../support/main-paths.js';

const serveBuild = folders({ '/': 'dist' });
const cdn = await listen((request, response) =>
  serveBuild(request, response.setHeader('Access-Control-Allow-Origin', '*')),
);
const SCRIPTS_AT = { '/own/': '', '/other/': cdn.origin };
const site = await listen((request, response) => {
  if (!(request.url in SCRIPTS_AT)) return serveBuild(request, response);
  const script = `<script type="module" src="${SCRIPTS_AT[request.url]}/jinja-live.js" data-upgrade="pre"></script>`;
  response.writeHead(200, { 'Content-Type': 'text/html' }).end(page(script));
});

describe('the main paths', () => {
  after(() => [cdn, site].forEach((server) => server.close()));

  for (const { name, skip, start } of [FIREFOX, WEBKIT]) {
    describe(`in ${name}`, { skip }, () => {
      let browser;
      before(async () => (browser = await start()));
      after(() => browser?.close());

      it("work with the script on the page's origin", () => followMainPaths(browser, `${site.origin}/own/`));
      it('work with the script on another origin', () => followMainPaths(browser, `${site.origin}/other/`));
    });
  }
});
