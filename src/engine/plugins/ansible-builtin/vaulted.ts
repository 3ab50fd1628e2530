import { VAULT_HEADER, ciphertextOf } from '../../runtime/vault.js';
import { Undefined, failWith, maybeUndefined, repr, test, text, toStr } from '../kit.js';
import { entryAt, findFile } from '../shared/files.js';
import { lookupWithOptions } from '../shared/lookup-options.js';

/**
 * Whether a variable was written with the `!vault` tag. It needs no password.
 * @given {"vars": "token: !vault $ANSIBLE_VAULT;1.1;AES256\nuser: ada"}
 * @example [token is vault_encrypted, user is vault_encrypted] => [True, False]
 */
export const vaultEncrypted = test('vault_encrypted', { value: maybeUndefined }, ({ value }) =>
  value instanceof Undefined ? value.raise() : ciphertextOf(value) !== undefined,
);

/**
 * Whether a file is a vault.
 * @given {"files": {"keys.yml": "$ANSIBLE_VAULT;1.1;AES256"}}
 * @example 'keys.yml' is vaulted_file => True
 */
export const vaultedFile = test('vaulted_file', { path: text }, ({ path }, { controller }) => {
  const file = entryAt(controller, path);
  if (!file || file instanceof Set) failWith('file-not-found', `There is no file ${repr(path)}.`);
  return file.text.startsWith(VAULT_HEADER);
});

/**
 * The whole text of files, of which those that are vaults are opened with the vault password.
 * @given {"files": {"motd": "Welcome\n"}}
 * @example lookup('unvault', 'motd') => 'Welcome\n'
 */
export const unvaultLookup = lookupWithOptions('unvault', {}, ({ terms }, { controller }) =>
  terms.map((term) => findFile(controller, toStr(term)).text),
);
