// Installs the site generators into .cache/, each again only when its pinned versions change.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { promisify } from 'node:util';

export const run = promisify(execFile);

async function installOnce(folder, pinsFile, install) {
  const pins = readFileSync(pinsFile, 'utf8');
  const stamp = `${folder}/installed`;
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === pins) return;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  await install();
  writeFileSync(stamp, pins);
}

/** Gives the path of a Python that has Sphinx and MkDocs. */
export async function installPython() {
  const folder = resolve('.cache/sites/python');
  const python = `${folder}/bin/python`;
  const pins = 'test/sites/constraints.txt';
  await installOnce(folder, pins, async () => {
    await run('python3', ['-m', 'venv', folder]);
    const { stdout } = await run(python, ['-c', 'import sys; print(sys.version_info >= (3, 11, 5))']);
    const constraints = stdout.trim() === 'True' ? ['--constraint', pins] : [];
    if (!constraints.length) console.log(`This Python is too old for ${pins}, so pip chooses the releases.`);
    await run(python, [
      '-m',
      'pip',
      'install',
      '--quiet',
      ...constraints,
      'sphinx',
      'furo',
      'mkdocs-material',
    ]);
  });
  return python;
}

/** Gives the path of VitePress's command. A site must lie within .cache/sites/node/ to find its packages. */
export async function installVitePress() {
  const folder = resolve('.cache/sites/node');
  await installOnce(folder, 'test/sites/vitepress/package-lock.json', async () => {
    for (const name of ['package.json', 'package-lock.json']) {
      cpSync(`test/sites/vitepress/${name}`, `${folder}/${name}`);
    }
    await run('npm', ['ci', '--prefix', folder, '--ignore-scripts', '--no-audit', '--no-fund']);
  });
  return `${folder}/node_modules/vitepress/bin/vitepress.js`;
}
