// Lit's `html` and `nothing`, in the form that every copy of Lit accepts. A chunk that imported Lit's own would
// have to import the main script, and get a second copy of it on a page that adds `?v=` to its address.
import type { TemplateResult } from 'lit';

export function html(strings: TemplateStringsArray, ...values: unknown[]): TemplateResult {
  return { _$litType$: 1, strings, values };
}

export const nothing = Symbol.for('lit-nothing');
