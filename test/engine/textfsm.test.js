import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { cases, engine } from '../support/cases.js';

const { raw } = String;

cases(
  'parse_cli_textfsm',
  {
    vars: 'output: "1\\nred\\n2\\n3\\nblue\\n"',
    files: {
      plain:
        'Value NAME ([a-z]+)\nValue NUMBER (\\d+)\n\nStart\n  ^$NAME -> Continue\n  ^\\D*${NUMBER}$$ -> Record\n',
      filldown: raw`Value Filldown NAME ([a-z]+)
Value NUMBER (\d+)

Start
  ^$NAME
  ^$NUMBER -> Record
`,
      fillup: raw`Value Fillup NAME ([a-z]+)
Value NUMBER (\d+)

Start
  ^$NAME
  ^$NUMBER -> Record
`,
      required: raw`Value Required NAME ([a-z]+)
Value NUMBER (\d+)

Start
  ^$NAME
  ^$NUMBER -> Record
`,
      list: raw`Value List NAME ([a-z]+)
Value NUMBER (\d+)

Start
  ^$NAME
  ^$NUMBER
`,
      nested: `Value List WORD ((?P<head>[a-z])(?P<tail>.*))

Start
  ^$WORD
`,
      clearall: raw`Value Filldown NAME ([a-z]+)
Value NUMBER (\d+)

Start
  ^$NAME
  ^2 -> Clearall
  ^$NUMBER -> Record
`,
      states: raw`Value NAME ([a-z]+)
Value NUMBER (\d+)

Start
  # Waits for a name.
  ^$NAME -> Named

Named
  ^$NUMBER -> Record End
`,
      'no-last-record': raw`Value NAME ([a-z]+)
Value NUMBER (\d+)

Start
  ^$NAME

EOF
`,
      error: raw`Value NAME ([a-z]+)
Value NUMBER (\d+)

Start
  ^red -> Error "no red"
`,
      'lone-dollar': raw`Value NAME ([a-z]+)
Value NUMBER (\d+)

Start
  ^$NAME$
`,
      'unknown-state': raw`Value NAME ([a-z]+)
Value NUMBER (\d+)

Start
  ^a -> Nowhere
`,
      'continue-elsewhere': raw`Value NAME ([a-z]+)
Value NUMBER (\d+)

Start
  ^a -> Continue Start
`,
      'deep-indent': raw`Value NAME ([a-z]+)
Value NUMBER (\d+)

Start
    ^a
`,
      'unknown-option': raw`Value Sticky NAME ([a-z]+)
Value NUMBER (\d+)

Start
  ^a
`,
    },
  },
  [
    [
      "output | ansible.netcommon.parse_cli_textfsm('plain')",
      "[{'NAME': '', 'NUMBER': '1'}, {'NAME': 'red', 'NUMBER': '2'}, {'NAME': '', 'NUMBER': '3'}, {'NAME': 'blue', 'NUMBER': ''}]",
    ],
    [
      "output | ansible.netcommon.parse_cli_textfsm('filldown')",
      "[{'NAME': '', 'NUMBER': '1'}, {'NAME': 'red', 'NUMBER': '2'}, {'NAME': 'red', 'NUMBER': '3'}, {'NAME': 'blue', 'NUMBER': ''}]",
    ],
    [
      "output | ansible.netcommon.parse_cli_textfsm('fillup')",
      "[{'NAME': 'red', 'NUMBER': '1'}, {'NAME': 'red', 'NUMBER': '2'}, {'NAME': 'blue', 'NUMBER': '3'}, {'NAME': 'blue', 'NUMBER': ''}]",
    ],
    [
      "output | ansible.netcommon.parse_cli_textfsm('required')",
      "[{'NAME': 'red', 'NUMBER': '2'}, {'NAME': 'blue', 'NUMBER': ''}]",
    ],
    ["output | ansible.netcommon.parse_cli_textfsm('list')", "[{'NAME': ['red', 'blue'], 'NUMBER': '3'}]"],
    [
      "output | ansible.netcommon.parse_cli_textfsm('nested')",
      "[{'WORD': [{'head': 'r', 'tail': 'ed'}, {'head': 'b', 'tail': 'lue'}]}]",
    ],
    [
      "output | ansible.netcommon.parse_cli_textfsm('clearall')",
      "[{'NAME': '', 'NUMBER': '1'}, {'NAME': '', 'NUMBER': '3'}, {'NAME': 'blue', 'NUMBER': ''}]",
    ],
    ["output | ansible.netcommon.parse_cli_textfsm('states')", "[{'NAME': 'red', 'NUMBER': '2'}]"],
    ["output | ansible.netcommon.parse_cli_textfsm('no-last-record')", '[]'],
    ["output | ansible.netcommon.parse_cli_textfsm('error')", { code: 'runtime-error' }],
    ["output | ansible.netcommon.parse_cli_textfsm('lone-dollar')", { code: 'invalid-pattern' }],
    ["output | ansible.netcommon.parse_cli_textfsm('unknown-state')", { code: 'invalid-pattern' }],
    ["output | ansible.netcommon.parse_cli_textfsm('continue-elsewhere')", { code: 'invalid-pattern' }],
    ["output | ansible.netcommon.parse_cli_textfsm('deep-indent')", { code: 'invalid-pattern' }],
    ["output | ansible.netcommon.parse_cli_textfsm('unknown-option')", { code: 'invalid-pattern' }],
  ],
);

cases('a fault in a TextFSM template', { files: { typo: 'Value PORT (.+)\n\nStart\n  ^${PROT}\n' } }, [
  ["'' | ansible.netcommon.parse_cli_textfsm('typo')", { code: 'invalid-pattern', source: 'typo', line: 4 }],
]);

it('gives records or a runtime error for any TextFSM template', async () => {
  const pieces = [
    'Value ',
    'List ',
    'A ',
    '(.)',
    '\n',
    '\n  ^',
    '$A',
    ' -> ',
    'Record',
    'Start',
    'EOF',
    ...'$(.#"',
  ];
  const start = fc.constantFrom('', 'Value A (.)\n', 'Value Fillup,List A (.)\n\nStart\n  ^');
  const rest = fc.oneof(fc.string({ unit: fc.constantFrom(...pieces) }), fc.string({ unit: 'binary' }));
  const template = "'a\\nb' | ansible.netcommon.parse_cli_textfsm('any')";
  await fc.assert(
    fc.asyncProperty(start, rest, async (head, tail) => {
      const result = await engine.run({ template, files: { any: head + tail } });
      assert.equal(result.ok ? result.type : result.error.kind, result.ok ? 'list' : 'runtime');
    }),
    { seed: 1, numRuns: 300 },
  );
});
