// Serves the demo, and opens it where there is a browser to open it in.
import { spawn } from 'node:child_process';
import { folders, listen } from './static-server.mjs';

const OPENERS = { darwin: 'open', win32: 'explorer' };

const site = folders({ '/': '_site' });
const { origin } = await listen(site, Number(process.env.PORT ?? 8000)).catch(() => listen(site));
console.log(`The demo is at ${origin}/ (Ctrl+C stops it)`);

const hasScreen = process.platform in OPENERS || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
if (hasScreen && !process.env.CI) {
  spawn(OPENERS[process.platform] ?? 'xdg-open', [`${origin}/`], { stdio: 'ignore', detached: true })
    .on('error', () => console.log('Open that address in a browser.'))
    .unref();
}
