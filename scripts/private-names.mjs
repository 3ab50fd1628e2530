// A minifier keeps the name of every property. One that TypeScript calls `private` is known to one file alone, so it
// can be short.
import { readFileSync, readdirSync } from 'node:fs';
import ts from 'typescript';

function namesIn(node, found = []) {
  if (ts.isIdentifier(node)) found.push(node);
  ts.forEachChild(node, (child) => void namesIn(child, found));
  return found;
}

const isPrivate = ({ modifiers }) => modifiers?.some(({ kind }) => kind === ts.SyntaxKind.PrivateKeyword);
const isThis = (node) => node?.kind === ts.SyntaxKind.ThisKeyword;

/** Whether a name is surely the member of a class, or no property at all. */
function isOwn(name) {
  const { parent } = name;
  if (ts.isPropertyAccessExpression(parent)) return parent.name !== name || isThis(parent.expression);
  if (ts.isBindingElement(parent))
    return !ts.isObjectBindingPattern(parent.parent) || isThis(parent.parent.parent.initializer);
  const isMember = ts.isClassElement(parent) || ts.isParameterPropertyDeclaration(parent, parent.parent);
  return parent.name !== name || (isMember ? isPrivate(parent) : !ts.isObjectLiteralElement(parent));
}

/** The private members of a file's classes that no other property in that file shares a name with. */
function privateNames(code) {
  const names = namesIn(ts.createSourceFile('', code, ts.ScriptTarget.Latest, true));
  const shared = new Set(names.filter((name) => !isOwn(name)).map(({ text }) => text));
  return names
    .filter((name) => name.parent.name === name && isPrivate(name.parent) && !shared.has(name.text))
    .map(({ text }) => text);
}

/** Gives esbuild's options for a file's code. A name is the same in every file, so that no subclass reuses one. */
export function shortPrivateNames(folder) {
  const all = readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .sort()
    .flatMap(
      (path) => readFileSync(`${folder}/${path}`, 'utf8').match(/(?<=\bprivate (?:\w+ )*\*?)\w+/g) ?? [],
    );
  const mangleCache = Object.fromEntries([...new Set(all)].map((name, at) => [name, `$${at.toString(36)}`]));
  return (code) => {
    const names = code.includes('private ') ? privateNames(code) : [];
    return names.length > 0 ? { mangleProps: new RegExp(`^(?:${names.join('|')})$`), mangleCache } : {};
  };
}
