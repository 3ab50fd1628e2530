import { Fault, failWith } from '../core/errors.js';
import { OnDemand } from '../core/on-demand.js';
import type { Place } from '../core/source.js';
import { getAttribute } from '../python/ops/attributes.js';
import { operate } from '../python/ops/operators.js';
import { repr } from '../python/ops/repr.js';
import { getItem, getSlice } from '../python/ops/subscript.js';
import { CapturedError } from '../python/types/marker.js';
import { StrSubclass } from '../python/types/str.js';
import type { BinaryOperator, Value } from '../python/types/value.js';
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

/** An opened `!vault` value. It is a str, and whatever is made from it is a plain one. */
export class Vaulted extends StrSubclass {
  constructor(
    readonly text: string,
    readonly ciphertext: string,
  ) {
    super();
  }

  get typeName(): string {
    return 'str';
  }

  override repr(): string {
    return repr(this.text);
  }

  override item(key: Value): Value | undefined {
    return getItem(this.text, key);
  }

  override slice(start: Value, stop: Value, stride: Value): Value {
    return getSlice(this.text, start, stop, stride);
  }

  override attribute(name: string): Value | undefined {
    return getAttribute(this.text, name);
  }

  override operate(operator: BinaryOperator, other: Value, reflected: boolean): Value {
    return reflected ? operate(operator, other, this.text) : operate(operator, this.text, other);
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
