import { cases } from '../../support/cases.js';

cases('comment', {}, [
  ["'a\\n\\nb\\n' | comment", "'#\\n# a\\n#\\n# b\\n# \\n#'"],
  ["'a\\nb' | comment('cblock')", "'/*\\n *\\n * a\\n * b\\n *\\n */'"],
  ["'a' | comment('erlang', prefix_count=2, postfix_count=0)", "'%\\n%\\n% a'"],
  ["'a' | comment('c', prefix='\\n', postfix='====')", "'\\n// a\\n===='"],
  ["'a|b' | comment(newline='|', beginning='B', end='E', decoration='; ')", "'B|;|; a|; b|;|E'"],
  ["'a' | comment('lisp')", { code: 'value-error' }],
  ["'a' | comment('c', '; ')", { code: 'bad-arguments' }],
  ['1 | comment', { code: 'type-error' }],
]);

cases('split and quote', {}, [
  ["' a  b ' | split", "['a', 'b']"],
  ["'a,b,c' | split(sep=',', maxsplit=1)", "['a', 'b,c']"],
  ['1 | split', { code: 'type-error' }],
  [
    "[none, '', 'a-b', \"it's\", 1, '$HOME'] | map('quote')",
    "[\"''\", \"''\", 'a-b', '\\'it\\'\"\\'\"\\'s\\'', '1', \"'$HOME'\"]",
  ],
]);

cases('Base64', {}, [
  ["['é', 1, none] | map('b64encode')", "['w6k=', 'MQ==', 'Tm9uZQ==']"],
  ["'é' | b64encode('latin-1')", "'6Q=='"],
  ["'é' | b64encode('ascii')", { code: 'value-error' }],
  ["'?>>???' | b64encode(urlsafe=true)", "'Pz4-Pz8_'"],
  ["'Pz4-Pz8_' | b64decode(urlsafe=true)", "'?>>???'"],
  ["'/w==' | b64decode | b64encode", "'/w=='"],
  ["'YQ' | b64decode", { code: 'unreadable-text' }],
]);

cases(
  'URLs',
  { vars: "texts: ['https://a', 'ftp://a', 'mailto:a', 'a', 'file:///a', 'URN:x', 'http://[', '//a', 1]" },
  [
    ["'a%20b+c%ff' | urldecode", "'a b c�'"],
    [
      "'http://u:p@Host:80/a;b?c#d' | urlsplit",
      "{'fragment': 'd', 'hostname': 'host', 'netloc': 'u:p@Host:80', 'password': 'p', 'path': '/a;b', 'port': 80, 'query': 'c', 'scheme': 'http', 'username': 'u'}",
    ],
    ["'http://[::1]/' | urlsplit('hostname')", "'::1'"],
    ["'http://h:x/' | urlsplit('scheme')", { code: 'value-error' }],
    ["'x' | urlsplit('host')", { code: 'value-error' }],
    ["texts | select('uri')", "['https://a', 'ftp://a', 'mailto:a', 'a', 'file:///a', 'URN:x', '//a']"],
    ["texts | select('url')", "['https://a', 'ftp://a', 'file:///a', '//a']"],
    ["texts | select('url', schemes=['ftp'])", "['ftp://a']"],
    ["texts | select('urn')", "['URN:x']"],
  ],
);

cases('limits', {}, [["'a' | comment(prefix_count=10 ** 12)", { code: 'limit-string' }]]);
