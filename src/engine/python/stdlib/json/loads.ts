import { LIST_BYTES, checkLimit, nested, reserveList, reserveMemory, step } from '../../../core/budget.js';
import { failWith } from '../../../core/errors.js';
import { describeInvisible } from '../../../core/invisible-characters.js';
import { positionOf } from '../../../core/source.js';
import { Dict } from '../../types/dict.js';
import { parseInteger } from '../../types/numbers.js';
import type { Value } from '../../types/value.js';

export interface LoadsOptions {
  /** False lets control characters stand in strings. */
  strict?: boolean;
  /** Reads each string that is no key. `offset` is that of its opening quote. */
  string?(text: string, offset: number): Value;
  /** Python's `object_hook`. `offset` is that of the opening brace. */
  object?(dict: Dict, offset: number): Value;
}

const CONSTANTS = new Map<string, Value>([
  ['null', null],
  ['true', true],
  ['false', false],
  ['NaN', NaN],
  ['Infinity', Infinity],
  ['-Infinity', -Infinity],
]);
const VALUE_BYTES = 48;
const ATOM = /null|true|false|NaN|-?Infinity|-?(?:0|[1-9]\d*)((?:\.\d+)?(?:[eE][-+]?\d+)?)/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const QUOTE_OR_ESCAPE = /["\\]|[^ -\uffff]/g;

/** Python's `json.loads`. Text that is not JSON is a runtime fault that gives the line and column. */
export function loads(text: string, options: LoadsOptions = {}): Value {
  let at = 0;

  function refuse(problem: string, offset = at): never {
    const { line, column } = positionOf({ source: { name: '', text }, offset });
    const hint = /^('|True|False|None)/.test(text.slice(offset, offset + 5))
      ? 'This looks like Python\'s notation. JSON has "double quotes", true, false and null.'
      : undefined;
    const unseen = describeInvisible(text.slice(offset, offset + 1));
    failWith(
      'unreadable-text',
      `the text is not JSON: ${problem} at line ${line}, column ${column}`,
      unseen ? `It has ${unseen}` : hint,
    );
  }

  function peek(): string | undefined {
    while (text[at] === ' ' || text[at] === '\n' || text[at] === '\t' || text[at] === '\r') at++;
    return text[at];
  }

  function accept(mark: string): boolean {
    return peek() === mark && ++at > 0;
  }

  function readString(): string {
    const start = at++;
    let value = '';
    for (;;) {
      step();
      QUOTE_OR_ESCAPE.lastIndex = at;
      const found = QUOTE_OR_ESCAPE.exec(text) ?? refuse('a string is never closed', start);
      value += text.slice(at, found.index);
      at = found.index + 1;
      if (found[0] === '"') return value;
      if (found[0] === '\\') {
        ESCAPE.lastIndex = found.index;
        const [escape] = ESCAPE.exec(text) ?? refuse('an unknown escape', found.index);
        value += JSON.parse(`"${escape}"`) as string;
        at = ESCAPE.lastIndex;
      } else if (options.strict === false) value += found[0];
      else refuse('a line break or control character in a string', found.index);
    }
  }

  function readItems(close: string, readItem: () => void): void {
    if (accept(close)) return;
    nested(() => {
      do readItem();
      while (accept(','));
    });
    if (!accept(close)) refuse(`expected ',' or '${close}'`);
  }

  function readValue(): Value {
    reserveList(1, VALUE_BYTES);
    const first = peek();
    const start = at;
    if (first === '"') return options.string ? options.string(readString(), start) : readString();
    if (accept('[')) {
      reserveMemory(LIST_BYTES);
      const list: Value[] = [];
      readItems(']', () => checkLimit('list', list.push(readValue())));
      return list;
    }
    if (accept('{')) {
      const dict = new Dict();
      readItems('}', () => {
        const key = peek() === '"' ? readString() : refuse('expected a key in double quotes');
        dict.set(key, accept(':') ? readValue() : refuse("expected ':'"));
      });
      return options.object ? options.object(dict, start) : dict;
    }
    ATOM.lastIndex = at;
    const [atom, fraction] = ATOM.exec(text) ?? refuse('expected a value');
    at += atom.length;
    if (fraction === undefined) return CONSTANTS.get(atom) as Value;
    return fraction ? Number(atom) : (parseInteger(atom) ?? refuse('an integer has too many digits', start));
  }

  const value = readValue();
  if (peek() !== undefined) refuse('more text follows the value');
  return value;
}
