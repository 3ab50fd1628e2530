import type { Limits } from './limits.js';

export type ErrorKind = 'syntax' | 'undefined' | 'vars' | 'runtime' | 'limit' | 'unsupported' | 'internal';

// docs/engine.md says what each code means. The first of a kind serves when no other fits.

export const RUNTIME_CODES = [
  'runtime-error',
  'type-error',
  'value-error',
  'bad-arguments',
  'missing-key',
  'zero-division',
  'arithmetic-error',
  'unreadable-text',
  'invalid-pattern',
  'invalid-statement',
  'invalid-condition',
  'not-serializable',
  'not-storable',
  'recursive-variable',
  'mandatory-missing',
  'vault-error',
  'unknown-lookup',
  'file-not-found',
  'load-failed',
  'plugin-failed',
  'plugin-removed',
  'invalid-collection',
  'unknown-host',
  'invalid-module-arguments',
  'invalid-loop',
] as const;

/** The codes of the other kinds, but for `limit`. */
export const CODES = {
  syntax: [
    'syntax-error',
    'unexpected-token',
    'stray-character',
    'unclosed-tag',
    'unclosed-quote',
    'unknown-filter',
    'unknown-test',
    'unknown-mode',
    'unknown-dialect',
    'plugin-not-loaded',
    'invalid-task',
    'unknown-role',
    'unknown-handler',
  ],
  undefined: ['undefined-value', 'undefined-variable', 'undefined-attribute', 'not-overridden'],
  vars: ['invalid-vars', 'vars-not-mapping', 'invalid-inventory', 'invalid-disk'],
  unsupported: [
    'unsupported',
    'plugin-not-built-in',
    'plugin-turned-off',
    'python-unsupported',
    'module-not-run',
  ],
  internal: ['internal'],
} as const satisfies Partial<Record<ErrorKind, readonly string[]>>;

/** What happened, for a program to test. `limit-stack` is JavaScript's own limit, which no option sets. */
export type ErrorCode =
  | (typeof RUNTIME_CODES)[number]
  | (typeof CODES)[keyof typeof CODES][number]
  | `limit-${keyof Limits | 'stack'}`;

const KINDS = new Map<ErrorCode, ErrorKind>(
  Object.entries(CODES).flatMap(([kind, codes]) => codes.map((code) => [code, kind as ErrorKind] as const)),
);

/** The kind that an error with this code has, unless it is found at a later stage than usual. */
export function usualKind(code: ErrorCode): ErrorKind {
  return KINDS.get(code) ?? (code.startsWith('limit-') ? 'limit' : 'runtime');
}
