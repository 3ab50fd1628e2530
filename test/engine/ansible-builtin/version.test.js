import { cases } from '../../support/cases.js';

cases('loose and strict versions', {}, [
  ["['1.9', '1.10', '1.10.0', '1.010', '1.10a'] | select('version', '1.10', '>')", "['1.10.0', '1.10a']"],
  ["1.10 is version(1.9, 'lt')", 'True'],
  ["'1' is version_compare(version='2', operator='<>')", 'True'],
  ["'v1' is version('1', '>')", { code: 'type-error' }],
  ["'' is version('1')", { code: 'value-error' }],
  ["'1' is version('>', '2')", { code: 'value-error' }],
  ["'1.0' is version('1.0.0', strict=true)", 'True'],
  [
    "['1.0a2', '1.0b1', '1.0', '1.0.1'] | select('version', '1.0b1', 'le', strict=true)",
    "['1.0a2', '1.0b1']",
  ],
  ["'1' is version('1.0', version_type='strict')", { code: 'value-error' }],
  ["'1' is version('1', strict=false, version_type='loose')", { code: 'bad-arguments' }],
  ["'1' is version('1', version_type='calendar')", { code: 'value-error' }],
]);

cases('semantic versions', {}, [
  [
    "['1.0.0-2', '1.0.0-10', '1.0.0-a', '1.0.0-a.1', '1.0.0-A', '1.0.0'] | select('version', '1.0.0-a', '<', version_type='semver')",
    "['1.0.0-2', '1.0.0-10', '1.0.0-A']",
  ],
  ["'1.0.0+a' is version('1.0.0+b', version_type='semantic')", 'True'],
  ["'1.0' is version('1.0.0', version_type='semver')", { code: 'value-error' }],
  ["'1.0.0-01' is version('1.0.0', version_type='semver')", { code: 'value-error' }],
]);

cases(
  'PEP 440 versions',
  {
    vars: "all: [1.0.dev1, 1.0a1.dev1, 1.0a1, 1.0b, 1.0pre1, '1', 1.0+a, 1.0+1, 1.0.post1.dev1, 1.0-1, '1!0.1']",
  },
  [
    [
      "all | select('version', '1.0.alpha.1', 'le', version_type='pep440')",
      "['1.0.dev1', '1.0a1.dev1', '1.0a1']",
    ],
    [
      "all | select('version', '1.0rc1', 'le', version_type='pep440')",
      "['1.0.dev1', '1.0a1.dev1', '1.0a1', '1.0b', '1.0pre1']",
    ],
    [
      "all | select('version', 'V1.0.0', 'le', version_type='pep440')",
      "['1.0.dev1', '1.0a1.dev1', '1.0a1', '1.0b', '1.0pre1', '1']",
    ],
    [
      "all | select('version', '1.0+b', 'le', version_type='pep440')",
      "['1.0.dev1', '1.0a1.dev1', '1.0a1', '1.0b', '1.0pre1', '1', '1.0+a']",
    ],
    [
      "all | select('version', '1.0.post1', 'le', version_type='pep440')",
      "['1.0.dev1', '1.0a1.dev1', '1.0a1', '1.0b', '1.0pre1', '1', '1.0+a', '1.0+1', '1.0.post1.dev1', '1.0-1']",
    ],
    ["'1.x' is version('1', version_type='pep440')", { code: 'value-error' }],
  ],
);
