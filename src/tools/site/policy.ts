// What a Content-Security-Policy in a page's <meta> asks of the tags that we add.
import { attribute } from '../pages/html-text.js';
import type { Element } from '../pages/html-text.js';

export interface Permission {
  /** What the tag must carry. */
  nonce?: string;
  /** The directive that refuses it all the same. */
  refusedBy?: string;
}

/** The directive that decides, as its name and its sources. */
function directiveFor(kind: 'script' | 'style', policy: string): string[] | undefined {
  const directives = policy.split(';').map((each) => each.trim().split(/\s+/));
  return [`${kind}-src-elem`, `${kind}-src`, 'default-src']
    .map((name) => directives.find(([own]) => own.toLowerCase() === name))
    .find(Boolean);
}

/** A host or a scheme may be the site's own, which only its server knows. */
function allowsOwnFiles(sources: readonly string[], kind: 'script' | 'style'): boolean {
  if (kind === 'script' && sources.includes("'strict-dynamic'")) return false;
  return sources.some((source) => /^'self'$|^(?!'|data:|blob:)/i.test(source));
}

export function permissionFor(kind: 'script' | 'style', elements: readonly Element[]): Permission {
  const strict = elements
    .filter((each) => /^content-security-policy$/i.test(attribute(each, 'http-equiv') ?? ''))
    .map((meta) => directiveFor(kind, attribute(meta, 'content') ?? ''))
    .filter((directive) => directive !== undefined)
    .filter(([, ...sources]) => !allowsOwnFiles(sources, kind));
  const nonce = /'nonce-([^']+)'/i.exec(strict.flat().join(' '))?.[1];
  return { nonce, refusedBy: strict.find((directive) => !directive.includes(`'nonce-${nonce}'`))?.[0] };
}
