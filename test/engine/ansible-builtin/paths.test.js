import { cases } from '../../support/cases.js';

cases(
  'POSIX paths',
  { vars: "paths: ['', '/', '//a', 'a/b/', '///a//b.c', '.rc', 'a.b/c', '../a/../../b..']" },
  [
    ["paths | map('basename')", "['', '', 'a', '', 'b.c', '.rc', 'c', 'b..']"],
    ["paths | map('dirname')", "['', '/', '//', 'a/b', '///a', '', 'a.b', '../a/../..']"],
    [
      "paths | map('splitext')",
      "[['', ''], ['/', ''], ['//a', ''], ['a/b/', ''], ['///a//b', '.c'], ['.rc', ''], ['a.b/c', ''], ['../a/../../b.', '.']]",
    ],
    ["paths | map('normpath')", "['.', '/', '//a', 'a/b', '/a/b.c', '.rc', 'a.b/c', '../../b..']"],
    ["paths | select('abs')", "['/', '//a', '///a//b.c']"],
    ['none | basename', { code: 'type-error' }],
    ["['a', '/b', '', 'c/', 'd', ''] | path_join", "'/b/c/d/'"],
    ["['a', 1] | path_join", { code: 'type-error' }],
    ['[] | path_join', { code: 'value-error' }],
    ["['/a/bc', '/a/b/./c'] | commonpath", "'/a'"],
    ["['a', '/a'] | commonpath", { code: 'value-error' }],
    ["'/a/b' | relpath('/a/b/c/d')", "'../..'"],
    ["'a/b' | relpath", "'a/b'"],
  ],
);

cases(
  'Windows paths',
  {
    vars: "paths: ['C:a', 'C:\\', 'C:\\a/b\\\\c', '\\\\host\\share', '\\\\host\\share\\a', '\\\\?\\UNC\\h\\s\\a', '\\a']",
  },
  [
    ["paths | map('win_basename')", "['a', '', 'c', '', 'a', 'a', 'a']"],
    [
      "paths | map('win_dirname')",
      "['C:', 'C:\\\\', 'C:\\\\a/b', '\\\\\\\\host\\\\share', '\\\\\\\\host\\\\share\\\\', '\\\\\\\\?\\\\UNC\\\\h\\\\s\\\\', '\\\\']",
    ],
    [
      "paths | map('win_splitdrive')",
      "[['C:', 'a'], ['C:', '\\\\'], ['C:', '\\\\a/b\\\\\\\\c'], ['\\\\\\\\host\\\\share', ''], ['\\\\\\\\host\\\\share', '\\\\a'], ['\\\\\\\\?\\\\UNC\\\\h\\\\s', '\\\\a'], ['', '\\\\a']]",
    ],
  ],
);

cases(
  'the files and the environment',
  {
    files: {
      'motd.txt': ' top \n',
      'files/motd.txt': 'in files\n',
      'files/key.pub': 'k',
      'conf/web.ini': 'w',
      'conf/.hidden': 'h',
      'conf/deep/db.ini': 'd',
      crlf: ' a\r\nb\r\n',
    },
    env: { HOME: '/home/ada/', STAGE: 'test' },
  },
  [
    ["['~', '~/a', 'a/~'] | map('expanduser')", "['/home/ada', '/home/ada/a', 'a/~']"],
    ["'$STAGE ${STAGE}x $STAGEx ${NOPE} ${STAGE' | expandvars", "'test testx $STAGEx ${NOPE} ${STAGE'"],
    ["'conf/*' | fileglob", "['conf/web.ini']"],
    ["'conf/.*' | fileglob", "['conf/.hidden']"],
    ["'*/*/[a-d]?.ini' | fileglob", "['conf/deep/db.ini']"],
    ["'[!m]*' | fileglob", "['crlf']"],
    [
      "['conf', 'conf/', 'motd.txt', 'motd.txt/', 'conf/../crlf', 'nope/../crlf', ''] | select('exists')",
      "['conf', 'conf/', 'motd.txt', 'conf/../crlf']",
    ],
    ["['conf', 'crlf', 'nope'] | select('is_file')", "['crlf']"],
    ["['conf', 'crlf', '.'] | select('is_dir')", "['conf', '.']"],
    ["'conf' is same_file('conf/deep/..')", 'True'],
    ["'conf' is same_file('nope')", { code: 'file-not-found' }],
  ],
);
