// The server's side of the browser tests. Each test gets a site of its own: a page on the test runner's
// origin, and the build on a second origin, whose answers the test can hold back or refuse.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { listen, sendFile } from '../../../scripts/static-server.mjs';
import { collectionArchive } from '../../support/collection.js';

const SITE_PATH = /^\/site\/(\d+)\/([^?]*)/;

export function sites() {
  const all = [];
  let cdn;

  const matches = (pattern, path) => pattern && new RegExp(pattern).test(path);

  async function answer(request, response) {
    const [, id, path] = SITE_PATH.exec(request.url) ?? [];
    const site = all[id];
    response.setHeader('Access-Control-Allow-Origin', '*');
    response.setHeader('Cache-Control', 'no-store');
    if (!site) return response.writeHead(404).end();
    if (path === '')
      return response
        .writeHead(200, { 'Content-Type': 'text/html; charset=utf-8', ...site.headers })
        .end(site.html);
    site.requests.push(path);
    while (matches(site.hold, path)) await new Promise((resume) => site.held.push(resume));
    if (matches(site.refuse, path)) return response.writeHead(503).end();
    if (path in site.modules)
      return response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(site.modules[path]);
    if (path === 'acme-tools.tar.gz') return response.writeHead(200).end(collectionArchive());
    if (path.startsWith('pyodide/')) return sendFile(response, 'node_modules', `/${path}`);
    return sendFile(response, 'dist', path.replace(/^dist/, ''));
  }

  const commands = {
    /** `{DIST}` in the page stands for the build on the second origin, and `{CDN}` in the policy for that origin. */
    'site-create'({ html, policy, modules = {}, hold, refuse }) {
      const id = all.length;
      const headers = policy ? { 'Content-Security-Policy': policy.replaceAll('{CDN}', cdn.origin) } : {};
      const dist = `${cdn.origin}/site/${id}/dist`;
      all.push({
        html: html.replaceAll('{DIST}', dist),
        headers,
        modules,
        hold,
        refuse,
        requests: [],
        held: [],
      });
      return { id };
    },
    'site-control'({ id, hold, refuse }) {
      Object.assign(all[id], { hold, refuse });
      for (const resume of all[id].held.splice(0)) resume();
      return true;
    },
    'site-requests': ({ id }) => all[id].requests,
    'gzipped-size': (paths) => paths.reduce((sum, path) => sum + gzipSync(readFileSync(path)).length, 0),
  };

  return {
    name: 'sites',
    async serverStart({ app }) {
      cdn = await listen(answer);
      app.use((context, next) => {
        if (!SITE_PATH.test(context.url)) return next();
        context.respond = false;
        return answer(context.req, context.res);
      });
    },
    serverStop: () => cdn?.close(),
    executeCommand: ({ command, payload }) => commands[command]?.(payload),
  };
}
