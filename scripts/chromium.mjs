// Finds a Chromium for the browser tests: CHROME_PATH, an installed one, or the one that npm carries.
import { existsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--no-first-run',
];
const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

function installed() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const commands = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...commands, ...APPLICATIONS].find((path) => existsSync(path));
}

async function bundled() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No browser was found. Install Chrome or Chromium, or set CHROME_PATH.');
  }
  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  // The package unpacks its system libraries only on AWS Lambda, but a bare machine lacks them too.
  const entry = import.meta.resolve('@sparticuz/chromium');
  const { inflate } = await import(new URL('lambdafs.js', entry));
  await inflate(fileURLToPath(new URL('../../bin/al2023.tar.br', entry)));
  // Its own list of fonts assumes /tmp, and with no font nothing can be typed.
  const fonts = join(tmpdir(), 'fonts');
  const fontList = join(fonts, 'jinja-live.conf');
  writeFileSync(fontList, `<fontconfig><dir>${fonts}</dir><cachedir>${fonts}-cache</cachedir></fontconfig>`);
  const env = {
    ...process.env,
    LD_LIBRARY_PATH: [join(tmpdir(), 'al2023', 'lib'), process.env.LD_LIBRARY_PATH ?? []]
      .flat()
      .join(delimiter),
    FONTCONFIG_FILE: fontList,
  };
  // The package's own flags switch off the web security that the tests are about.
  return {
    executablePath,
    env,
    headless: 'shell',
    args: [...FLAGS, '--no-sandbox', '--no-zygote', '--disable-gpu'],
  };
}

/** Options for Puppeteer's `launch`. */
export async function launchOptions() {
  const executablePath = process.env.CHROME_PATH || installed();
  if (!executablePath) return bundled();
  // Chromium refuses to start its sandbox as root.
  return { executablePath, args: process.getuid?.() === 0 ? [...FLAGS, '--no-sandbox'] : FLAGS };
}
