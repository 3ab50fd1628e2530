// Installs the tools of other projects into .cache/, each again only when its pinned versions change.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join, resolve } from 'node:path';
import { promisify } from 'node:util';

const PYTHON_TOOLS = [
  'build',
  'sphinx',
  'furo',
  'sphinx-rtd-theme',
  'antsibull-docs',
  'ansible-core',
  'mkdocs-material',
  'zensical',
];

export const run = promisify(execFile);

export function emptyFolder(folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return resolve(folder);
}

export function onPath(program) {
  const paths = process.env.PATH.split(delimiter).map((folder) => join(folder, program));
  return paths.find((path) => existsSync(path));
}

/** The `skip` option of tests that need a program. In CI they fail without it. */
export function skipWithout(path, name) {
  return !path && !process.env.CI && `${name} is not installed`;
}

async function installOnce(folder, pins, install) {
  const stamp = `${folder}/installed`;
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === pins) return;
  emptyFolder(folder);
  await install();
  writeFileSync(stamp, pins);
}

/** Gives the path of a Python that has the generators and a new wheel of ours, and nothing of the source tree. */
export async function installPython() {
  const folder = resolve('.cache/tools/python');
  const python = `${folder}/bin/python`;
  const pip = (...words) => run(python, ['-m', 'pip', '--quiet', ...words]);
  const pins = 'test/sites/constraints.txt';
  await installOnce(folder, readFileSync(pins, 'utf8'), async () => {
    await run('python3', ['-m', 'venv', folder]);
    const { stdout } = await run(python, ['-c', 'import sys; print(sys.version_info >= (3, 11, 5))']);
    const constraints = stdout.trim() === 'True' ? ['--constraint', pins] : [];
    if (!constraints.length) console.log(`This Python is too old for ${pins}, so pip chooses the releases.`);
    await pip('install', ...constraints, ...PYTHON_TOOLS);
  });
  emptyFolder('wheels');
  // This builds the source distribution, and the wheel from that.
  await run(python, ['-m', 'build', '--outdir', 'wheels', 'integrations/python']);
  const wheel = readdirSync('wheels').find((name) => name.endsWith('.whl'));
  await pip('install', '--no-index', '--force-reinstall', `wheels/${wheel}`);
  return python;
}

/** Installs what the lock file in `source` lists, and gives the folder. A site must lie within it to find them. */
export async function installPackages(source) {
  const folder = resolve('.cache/tools', basename(source));
  await installOnce(folder, readFileSync(`${source}/package-lock.json`, 'utf8'), async () => {
    for (const name of ['package.json', 'package-lock.json'])
      cpSync(`${source}/${name}`, `${folder}/${name}`);
    await run('npm', ['ci', '--prefix', folder, '--ignore-scripts', '--no-audit', '--no-fund']);
  });
  return folder;
}

/** Gives the path of a program: conda-forge's build of that version where there is micromamba, or the machine's. */
export async function installProgram(name, version) {
  if (!onPath('micromamba')) return onPath(name);
  const folder = resolve('.cache/tools', name);
  await installOnce(folder, version, () =>
    run('micromamba', ['create', '-y', '-p', `${folder}/env`, '-c', 'conda-forge', `${name}=${version}`]),
  );
  return `${folder}/env/bin/${name}`;
}
