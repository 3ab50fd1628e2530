// Serves files on the loopback interface, for the demo and the browser tests.
import { readFile, stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename, extname, join, resolve, sep } from 'node:path';

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

/** Answers with the file that `path`, the path of a URL, names in `folder`. */
export async function sendFile(response, folder, path) {
  try {
    const file = join(resolve(folder), decodeURIComponent(path).replace(/\/$/, '/index.html'));
    if (!file.startsWith(resolve(folder) + sep)) throw new Error('The path leaves the folder.');
    // A page's relative links need the slash.
    if ((await stat(file)).isDirectory())
      return response.writeHead(301, { Location: `./${basename(path)}/` }).end();
    const body = await readFile(file);
    response.writeHead(200, { 'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream' }).end(body);
  } catch {
    response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found');
  }
}

/** A handler for folders by URL prefix, as in `{ '/dist/': 'dist', '/': 'demo' }`. The last prefix is `/`. */
export function folders(byPrefix) {
  return (request, response) => {
    const [path] = request.url.split('?');
    const prefix = Object.keys(byPrefix).find((each) => path.startsWith(each)) ?? '/';
    return sendFile(response, byPrefix[prefix], path.slice(prefix.length - 1));
  };
}

/** Starts a server, on any free port unless one is given. */
export function listen(handler, port = 0) {
  return new Promise((done, fail) => {
    const server = createServer(handler).on('error', fail);
    server.listen(port, '127.0.0.1', () => {
      const close = () => server.close().closeAllConnections();
      done({ origin: `http://127.0.0.1:${server.address().port}`, close });
    });
  });
}
