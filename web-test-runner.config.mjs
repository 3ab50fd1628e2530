import { chromeLauncher } from '@web/test-runner-chrome';
import { emulateMediaPlugin, sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { launchOptions } from './scripts/chromium.mjs';
import { sites } from './test/browser/support/sites.mjs';

const MINUTE = 60_000;

export default {
  files: 'test/browser/*.test.js',
  hostname: '127.0.0.1',
  nodeResolve: true,
  preserveSymlinks: true,
  browsers: [
    chromeLauncher({
      launchOptions: { ...(await launchOptions()), defaultViewport: { width: 1000, height: 800 } },
    }),
  ],
  // Keys go to the one page that has focus.
  concurrency: 1,
  plugins: [sites(), sendKeysPlugin(), sendMousePlugin(), emulateMediaPlugin()],
  // Tests wait for events, so these matter only when one fails or the machine is very busy.
  testFramework: { config: { timeout: MINUTE } },
  browserStartTimeout: 2 * MINUTE,
  testsStartTimeout: 2 * MINUTE,
  testsFinishTimeout: 15 * MINUTE,
};
