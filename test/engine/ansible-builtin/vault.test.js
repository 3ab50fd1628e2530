import { cases } from '../../support/cases.js';

const options = {
  vars: `
token: !vault |
  $ANSIBLE_VAULT;1.1;AES256
  36310a65326362636464316537613535373435616461653632323836306539393230373136393737
  6635323837393366616665646637333733326637356432366330330a313030663066313639313939
  3864393661333261663536633432663765646464
foreign: !vault |
  $ANSIBLE_VAULT;1.1;AES256
  36320a62393564643631346333366638663865343735343261396236336435336435383334363138
  6438373231306132333138306137353563653365656366333837640a356230393565376563383065
  3661346262333661623632646533653065316133
alias: "{{ token }}"
plain: swordfish
`,
  vaultPassword: 'demo',
  files: {
    'token.txt': `$ANSIBLE_VAULT;1.1;AES256
36310a65326362636464316537613535373435616461653632323836306539393230373136393737
6635323837393366616665646637333733326637356432366330330a313030663066313639313939
3864393661333261663536633432663765646464
`,
    'other-password.txt': `$ANSIBLE_VAULT;1.1;AES256
36320a62393564643631346333366638663865343735343261396236336435336435383334363138
6438373231306132333138306137353563653365656366333837640a356230393565376563383065
3661346262333661623632646533653065316133
`,
    motd: 'hi\n',
  },
};

cases('vault and unvault', {}, [
  [
    "'é' | vault('key', 'salt', 5)",
    "'$ANSIBLE_VAULT;1.2;AES256;5\\n37333631366337340a38313730336530616430636239633638386563383230306138613434386365\\n6438326138656466613537633430643164303437336336336163346561663435330a613063656232\\n6239636563316463306534656231333532643231353362393364\\n'",
  ],
  [
    "('' | vault('key', 7, none)).splitlines()[:2]",
    "['$ANSIBLE_VAULT;1.1;AES256', '33370a61333331666566373936653663623161386132396430386363613439616534663430343033']",
  ],
  ["'two\\nlines' | vault('key') | replace('\\n', '\\r\\n') | unvault('key')", "'two\\nlines'"],
  ["'x' | vault('key') | replace('\\n', '\\n  ') | unvault('key')", { code: 'vault-error' }],
  ["'x' | vault('key') | unvault('wrong')", { code: 'vault-error' }],
  ["'x' | vault('key') | vault('key')", { code: 'value-error' }],
  ["'x' | vault('key', '')", { code: 'value-error' }],
  ["1 | vault('key')", { code: 'type-error' }],
  ["'$ANSIBLE_VAULT' | unvault('key')", { code: 'vault-error' }],
  ["'open' | unvault('key')", "'open'"],
  ["'x' | vault('key', wrap_object=true) is vault_encrypted", 'True'],
]);

cases('!vault values', options, [
  [
    '[token, token | type_debug, token is string, token | length, token[:5], token.upper()]',
    "['swordfish', 'str', True, 9, 'sword', 'SWORDFISH']",
  ],
  [
    "[token ~ '!', '!' + token, 'fish' in token, token == plain, {plain: 1}[token], [token, 'a'] | sort]",
    "['swordfish!', '!swordfish', True, True, 1, ['a', 'swordfish']]",
  ],
  ["[token, foreign, alias, plain, token ~ ''] | map('default') | select('vault_encrypted') | length", '3'],
  ['[token is vault_encrypted, foreign is vault_encrypted, plain is vault_encrypted]', '[True, True, False]'],
  ['missing is vault_encrypted', { code: 'undefined-variable' }],
  ["foreign | default('fallback')", { code: 'vault-error' }],
  ["foreign | unvault('other')", "'hidden'"],
  ["{'token': token} | to_json", '\'{"token": "swordfish"}\''],
  ["{'token': token} | to_yaml(vault_behavior='redact')", "'{token: <redacted>}\\n'"],
]);

cases('vaulted files', options, [
  ["['token.txt' is vaulted_file, 'motd' is vaulted_file]", '[True, False]'],
  ["'absent' is vaulted_file", { code: 'file-not-found' }],
  ["query('unvault', 'token.txt', 'motd')", "['swordfish', 'hi\\n']"],
  ["lookup('file', 'token.txt')", "'swordfish'"],
  ["lookup('unvault', 'other-password.txt')", { code: 'vault-error' }],
]);

cases('!vault values without a password', { vars: options.vars }, [
  ['plain', "'swordfish'"],
  ['token is vault_encrypted', 'True'],
  ['([token] | to_yaml).splitlines()[0]', "'- !vault |'"],
  ['token', { code: 'vault-error', hint: /vaultPassword/, source: 'vars' }],
]);
