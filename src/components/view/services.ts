import type { html } from 'lit';
import type { loadAssist, loadCatalogue } from '../chunks.js';
import type { Outcome } from '../worker/client.js';

/** What the script hands to the view, which imports only types from it. */
export interface Services {
  html: typeof html;
  loadAssist: typeof loadAssist;
  loadCatalogue: typeof loadCatalogue;
  /** Evaluates an expression with the example's variables, and leaves its result alone. */
  probe(expression: string): Promise<Outcome>;
}
