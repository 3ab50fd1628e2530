// An ESLint rule that refuses a circle of imports. Unlike those of the usual plugins, it counts imports of types.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

/** The source files that a text imports, and where it does. */
function importsOf(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ pos, path: resolve(dirname(file), fileName.replace(/\.js$/, '.ts')) }))
    .filter(({ path }) => path.endsWith('.ts') && existsSync(path));
}

const known = new Map();

/** The shortest chain of imports from one file to another. */
function chainBetween(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, chain] of chains) {
    if (file === to) return chain;
    if (!known.has(file)) known.set(file, importsOf(file, readFileSync(file, 'utf8')));
    for (const { path } of known.get(file)) if (!chains.has(path)) chains.set(path, [...chain, path]);
  }
  return undefined;
}

export const noCircles = {
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      for (const { path, pos } of importsOf(filename, sourceCode.text)) {
        const chain = chainBetween(path, filename)?.map((each) => relative(dirname(filename), each));
        const loc = sourceCode.getLocFromIndex(pos);
        if (chain) context.report({ loc, message: `This import closes a circle: ${chain.join(' → ')}.` });
      }
    },
  }),
};
