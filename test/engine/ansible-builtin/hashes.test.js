import assert from 'node:assert/strict';
import { it } from 'node:test';
import { cases, engine } from '../../support/cases.js';

const withFiles = {
  files: { 'db.pw': 'tiger \n', 'salted.pw': 'tiger salt=stripes\n' },
};

cases('hashes', {}, [
  [
    "['é' | hash, 'é' | checksum, 'é'.encode() | sha1] | unique",
    "['bf15be717ac1b080b4f1c456692825891ff5073d']",
  ],
  [
    "[none | md5, {'a': 1.0} | md5]",
    "['6adf97f83acf6453d4a6a4b1070f3754', '9cdfa277cc9701aded271f6734744865']",
  ],
  ["'x' | hash('SHA-512/224')", "'a0fe24b48d508b2095c1137e4e79251ca23da8edb5dbb5851e9fae88'"],
  ["'x' | hash('sha3_224')", "'63e6ceb28ad474fa51c3d5dda2239adb5e58a1ae2600d18c6e116746'"],
  ["'x' | hash('blake2s')", "'ec308c07c83582c663e922066c44923bf71bc104ffb82479fb06dc22503c9b0c'"],
  ["'x' | hash('rmd160')", "'11ff33c6fb942655efb3e30cf4c0fd95f5ef483a'"],
  ["'x' | hash('md5-sha1')", "'9dd4e461268c8034f5c8564e155c67a611f6ad8ec52a2984abaafd7c3b516503785c2072'"],
  ["'x' | hash('SHA3_256')", { code: 'value-error' }],
  ["'x' | hash('shake_128')", { code: 'value-error' }],
  ["'x' | hash('sm3')", { code: 'unsupported', message: /sm3/ }],
  ['[missing] | hash', { code: 'undefined-variable' }],
  ["'x' | to_uuid('{urn:uuid:11111111222233334444555555555555}')", "'ae643dff-6199-5c7f-b5fe-bf3250d1d468'"],
  ["'x' | to_uuid('1234')", { code: 'value-error' }],
]);

cases('password_hash', {}, [
  ["'' | password_hash('md5', 'a')", "'$1$a$8CfZSfErbeskipdhZHtvu.'"],
  ["('é' * 40) | password_hash('md5_crypt', 12345678)", "'$1$12345678$Y5fdwHiIonNWwdoC84ssJ/'"],
  [
    "'tiger' | password_hash('sha256', 'a./Z', rounds=5000)",
    "'$5$a./Z$Elj8xaus1kppoiknpD1VZi2.BXeP10jKzH2VnuqROnB'",
  ],
  [
    "('x' * 200) | password_hash('sha512', 'stripes', rounds='1001')",
    "'$6$rounds=1001$stripes$.cM/zR0to4XEihIudRMrXOr8ubpWgfNy6dlpHmA.laFHTvU3siLSbgYJilG5lJMJaw72NpBkijeMlblzdz6U1/'",
  ],
  [
    "'tiger' | password_hash(salt='stripes')",
    "'$6$rounds=656000$stripes$vobGnP.yFi8CYLcUS1w7n/vEZuKu7sNisy1mz9ykjyK1p/eGDn/0g1BtPoQVi1nCLudSaPdzdym5WJ2oQ35ds/'",
  ],
  [
    "'é😀' | password_hash('blowfish', 'a' * 22, none, 4, '$2a$')",
    "'$2a$04$aaaaaaaaaaaaaaaaaaaaaOV32v53i1adCjyBftU.uaVTNLRzvReQ2'",
  ],
  [
    "'tiger' | password_hash('bcrypt', 'a' * 22, rounds=4, ident='2')",
    "'$2$04$aaaaaaaaaaaaaaaaaaaaaOYp/tYLzvswEdeBOeM3Jtf3hX8j6sdia'",
  ],
  ["'tiger' | password_hash('sha256', salt_size=3, rounds=1000) | length", '62'],
  ["'tiger' | password_hash('md5') == 'tiger' | password_hash('md5')", 'False'],
  ["'tiger' | password_hash('md5', 'a', rounds=1000)", { code: 'value-error' }],
  ["'tiger' | password_hash('md5', 'ninechars')", { code: 'value-error' }],
  ["'tiger' | password_hash('sha512', 'a_b')", { code: 'value-error' }],
  ["'tiger' | password_hash('sha512', 'a', rounds=999)", { code: 'value-error' }],
  ["'tiger' | password_hash('sha512', 'a', rounds=1000.0)", { code: 'type-error' }],
  ["'tiger' | password_hash('bcrypt', 'short', rounds=4)", { code: 'value-error' }],
  ["'tiger' | password_hash('bcrypt', rounds=4, ident='2x')", { code: 'value-error' }],
  ["('x' * 73) | password_hash('bcrypt', rounds=4)", { code: 'value-error' }],
  ["'tiger' | password_hash('des_crypt')", { code: 'value-error' }],
  ["1234 | password_hash('md5')", { code: 'type-error' }],
  ["'tiger' | password_hash('sha512', 'a', rounds=999999999)", { code: 'limit-steps' }],
  ["'tiger' | password_hash('bcrypt', rounds=31)", { code: 'limit-steps' }],
]);

cases('the password lookup', withFiles, [
  ["lookup('password', '/dev/null', seed='gate')", "'f.u0R6Bwcsh8dOODYNZ7'"],
  ["lookup('password', '/dev/null seed=gate length=9 chars=ab,,digits')", "',84b32497'"],
  [
    "lookup('password', '/dev/null', seed=7, chars=['hexdigits', 'octdigits', 'é😀'])",
    "'8Dc71éf4c8A766AEaC5a'",
  ],
  ["lookup('password', '/dev/null seed=gate', length=4) | length", '20'],
  ["lookup('password', 'db.pw')", "'tiger'"],
  ["lookup('password', 'salted.pw encrypt=md5_crypt')", "'$1$stripes$kR87iTBG7qxL.eubTcGkd.'"],
  ["lookup('password', 'salted.pw', encrypt='apr_md5_crypt')", "'$apr1$stripes$4h6ViLV4pXX/6PwTxyQv70'"],
  ["lookup('password', 'new.pw') == lookup('password', 'new.pw')", 'True'],
  ["lookup('password', '/dev/null') == lookup('password', '/dev/null')", 'False'],
  ["lookup('password', '/dev/null size=3')", { code: 'bad-arguments' }],
  ["lookup('password', '/dev/null', chars=[])", { code: 'value-error' }],
  ["lookup('password', 'db.pw', encrypt='md5')", { code: 'value-error' }],
  ["lookup('password', 'db.pw', encrypt='des_crypt')", { code: 'unsupported', message: /des_crypt/ }],
  ["lookup('password', '/dev/null', length=10 ** 9)", { code: 'limit-list' }],
]);

it('warns that libxcrypt treats a given salt differently', async () => {
  const { warnings } = await engine.run({ template: "'tiger' | password_hash('md5', 'stripes')" });
  assert.match(warnings[0].hint, /libxcrypt/);
});
