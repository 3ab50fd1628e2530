import { compile } from '../../python/stdlib/re/index.js';
import type { Pattern } from '../../python/stdlib/re/index.js';
import { Fault, didYouMean, failWith, replaceEach, repr, reserveString, step, strip } from '../kit.js';
import type { Place, Source } from '../kit.js';

/** A `Value` line. */
export interface Column {
  name: string;
  options: string[];
  regex: string;
  pattern: Pattern;
}

export interface Rule {
  pattern: Pattern;
  lineAction?: string;
  recordAction?: string;
  /** The next state, or for `Error` the message. */
  target?: string;
  place: Place;
}

export interface Machine {
  columns: Map<string, Column>;
  states: Map<string, Rule[]>;
}

/** The states that stop the machine. They need no definition, and can have no rules. */
export const FINAL_STATES = ['End', 'EOF'];

const OPTIONS = ['Filldown', 'Fillup', 'Key', 'List', 'Required'];
const LONGEST_NAME = 48;
const LINE_ACTION = 'Continue|Next|Error';
const RECORD_ACTION = 'Clear|Clearall|Record|NoRecord';
const WORD = '[\\p{L}\\p{N}_]+';
const STATE_NAME = new RegExp(`^(?!(?:${LINE_ACTION}|${RECORD_ACTION})$)${WORD}$`, 'u');
const ACTION = new RegExp(
  `^(?:\\s+(?:(${LINE_ACTION})(?:\\.(${RECORD_ACTION}))?|(${RECORD_ACTION})))?(?:\\s+(${WORD}|".*"))?$`,
  'u',
);
const PLACEHOLDER = /\$(?:(\$)|([A-Za-z_]\w*)|\{([A-Za-z_]\w*)\})?/g;

function readColumn(line: string): Column {
  const [, ...words] = line.split(' ');
  if (!line.startsWith('Value ') || words.length < 2)
    failWith(
      'invalid-pattern',
      "expected 'Value NAME (regex)'",
      'A blank line goes between the last Value and the first state.',
    );
  const options = words[1].startsWith('(') ? [] : words.splice(0, 1)[0].split(',');
  for (const [at, option] of options.entries()) {
    if (!OPTIONS.includes(option)) {
      const hint = 'Write Value Option,Option NAME (regex), with single spaces.';
      failWith(
        'invalid-pattern',
        `${repr(option)} is not an option of a Value`,
        didYouMean(option, OPTIONS) ?? hint,
      );
    }
    if (options.indexOf(option) < at) failWith('invalid-pattern', `the option ${option} is given twice`);
  }
  const [name] = words;
  const regex = words.slice(1).join(' ');
  if (name.length > LONGEST_NAME)
    failWith('invalid-pattern', `a name has at most ${LONGEST_NAME} characters`);
  if (!/^\(.*(?<!\\)\)$/s.test(regex))
    failWith('invalid-pattern', `the regular expression of ${name} must be in parentheses`);
  return { name, options, regex, pattern: compile(regex) };
}

function withColumns(regex: string, columns: Machine['columns']): string {
  let length = 0;
  return replaceEach(regex, PLACEHOLDER, (_, dollar?: string, bare?: string, braced?: string) => {
    if (dollar) return dollar;
    const name =
      bare ??
      braced ??
      failWith('invalid-pattern', 'a lone $ in a rule', 'Write $$ for the end of the line.');
    const column =
      columns.get(name) ??
      failWith('invalid-pattern', `there is no Value ${name}`, didYouMean(name, columns.keys()));
    reserveString((length += column.regex.length));
    return `(?P<${name}>${column.regex.slice(1)}`;
  });
}

function readRule(line: string, columns: Machine['columns'], place: Place): Rule {
  if (!/^( {1,2}|\t)\^/.test(line))
    failWith('invalid-pattern', 'a rule must start with one or two spaces, or a tab, and ^');
  const rule = strip(line);
  const [, regex = rule, action = ''] = /^(.*)\s->(.*)/s.exec(rule) ?? [];
  const pattern = compile(withColumns(regex, columns));
  const [, lineAction, paired, alone, target]: (string | undefined)[] =
    ACTION.exec(action) ??
    failWith('invalid-pattern', `${repr(action)} is not an action`, 'The full form is -> Next.Record State.');
  if (lineAction === 'Continue' && target) failWith('invalid-pattern', 'Continue cannot change the state');
  return { pattern, lineAction, recordAction: paired ?? alone, target, place };
}

function addState(name: string, states: Machine['states']): void {
  if (!STATE_NAME.test(name) || name.length > LONGEST_NAME)
    failWith(
      'invalid-pattern',
      `${repr(name)} cannot name a state`,
      'A blank line ends the Values, and ends a state.',
    );
  if (states.has(name)) failWith('invalid-pattern', `the state ${name} is defined twice`);
  states.set(name, []);
}

function checkTargets({ states }: Machine): void {
  for (const { lineAction, target, place } of [...states.values()].flat()) {
    if (lineAction !== 'Error' && target && !states.has(target) && !FINAL_STATES.includes(target))
      throw new Fault(
        'invalid-pattern',
        `There is no state ${target}.`,
        didYouMean(target, states.keys()),
        place,
      );
  }
}

/** Reads a TextFSM template. A fault points at its line. */
export function readMachine(source: Source): Machine {
  const machine: Machine = { columns: new Map(), states: new Map() };
  const { columns, states } = machine;
  let inHeader = true;
  let state = '';
  const readLine = (line: string, place: Place): void => {
    if (strip(line).startsWith('#')) return;
    if (!line) [inHeader, state] = [false, ''];
    else if (inHeader) {
      const column = readColumn(line);
      if (columns.has(column.name)) failWith('invalid-pattern', `the Value ${column.name} is defined twice`);
      columns.set(column.name, column);
    } else if (!state) addState((state = line), states);
    else if (FINAL_STATES.includes(state))
      failWith('invalid-pattern', `the state ${state} can have no rules`);
    else states.get(state)?.push(readRule(line, columns, place));
  };
  for (const { 1: line, index: offset } of source.text.matchAll(/([^\n\r]*)(?:\r\n?|\n|$)/g)) {
    step();
    try {
      readLine(strip(line, null, 'right'), { source, offset });
    } catch (error) {
      if (error instanceof Fault) error.place ??= { source, offset };
      throw error;
    }
  }
  if (!states.has('Start')) failWith('invalid-pattern', `${source.name} has no state named Start`);
  checkTargets(machine);
  return machine;
}
