import { readFileSync, readdirSync } from 'node:fs';

const PACKAGE_FOLDER = /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\//;

function notice(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file) return `${name} ${version} (${license}), by ${author.name ?? author}`;
  return `${name} ${version} (${license})\n\n${readFileSync(`${folder}/${file}`, 'utf8').trim()}`;
}

/** Writes our licence, and that of each work that is in the bundle, beside the bundle. */
export function licences(fileName = 'LICENSES.txt') {
  return {
    name: 'licences',
    generateBundle(_, bundle) {
      const ids = Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? []);
      const folders = new Set(ids.flatMap((id) => PACKAGE_FOLDER.exec(id.replaceAll('\\', '/'))?.[1] ?? []));
      // Its parser comes in through a generated module.
      folders.add('node_modules/nunjucks');
      const credits = readdirSync('src', { recursive: true }).filter((path) => path.endsWith('LICENSE'));
      const own = ['LICENSE', ...credits.map((path) => `src/${path}`)].map((path) =>
        readFileSync(path, 'utf8').trim(),
      );
      const notices = [...own, ...[...folders].map(notice).sort()];
      this.emitFile({
        type: 'asset',
        fileName,
        source: `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`,
      });
    },
  };
}
