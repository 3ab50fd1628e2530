import { Fault, failWith } from '../core/errors.js';
import { OnDemand } from '../core/on-demand.js';
import type { Place } from '../core/source.js';
import { CapturedError } from '../python/types/marker.js';
import { TaggedStr } from '../python/types/tagged-str.js';
import type { Value } from '../python/types/value.js';
import type { Context, Controller } from './context.js';
import { Deferred } from './deferred.js';
import { withPlace } from './faults.js';

const cipher = new OnDemand(() => import('./vault-cipher.js'));

export const VAULT_HEADER = '$ANSIBLE_VAULT';

/** What stands for a vaulted value that is to be kept out of a text. */
export const REDACTED = '<redacted>';

export function isVault(text: string): boolean {
  return text.startsWith(VAULT_HEADER) && !/[\x80-\uffff]/.test(text);
}

/** The text itself, or if it is a vault, what that holds. */
export function openIfVault(text: string, { vaultPassword }: Controller): string {
  if (!isVault(text)) return text;
  if (vaultPassword === undefined)
    failWith(
      'vault-error',
      'This is in a vault, and there is no password for it.',
      'Set the vaultPassword option.',
    );
  return cipher.get().decrypt(text, vaultPassword);
}

/** An opened `!vault` value. */
export class Vaulted extends TaggedStr {
  constructor(
    text: string,
    readonly ciphertext: string,
  ) {
    super(text);
  }
}

/** A `!vault` value that did not open. It can still be tested and written out as it came. */
class Undecryptable extends CapturedError {
  constructor(
    fault: Fault,
    readonly ciphertext: string,
  ) {
    super(fault);
  }
}

/** A `!vault` value in the variables. It needs the password only if a template reads it. */
export class DeferredVault extends Deferred {
  constructor(
    private readonly ciphertext: string,
    private readonly place: Place,
  ) {
    super();
  }

  evaluate({ controller }: Context): Value {
    const { ciphertext, place } = this;
    if (!isVault(ciphertext))
      throw new Fault('vault-error', `A !vault value must start with ${VAULT_HEADER}.`, undefined, place);
    try {
      return new Vaulted(openIfVault(ciphertext, controller), ciphertext);
    } catch (error) {
      const fault = withPlace(error, place);
      if (fault.kind !== 'runtime') throw fault;
      return new Undecryptable(fault, ciphertext);
    }
  }
}

/** The vault that a value came from, whether it opened or not. */
export function ciphertextOf(value: Value): string | undefined {
  return value instanceof Vaulted || value instanceof Undecryptable ? value.ciphertext : undefined;
}
