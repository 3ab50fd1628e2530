import { unsupported } from './errors.js';
import type { Value } from './value.js';

/** Python's `template % values`. */
export function percentFormat(template: string, values: Value): string {
  return unsupported(`'%' formatting is not available for ${template} and ${typeof values}`);
}
