import { step } from '../../core/budget.js';
import { failWith, valueError } from '../../core/errors.js';
import { strLength } from '../types/str.js';

export interface CsvDialect {
  delimiter: string;
  skipInitialSpace?: boolean;
  strict?: boolean;
}

const LONGEST_FIELD = 131_072;

/** Python's `csv.reader` with Excel's quoting. A blank line is a row without fields. */
export function* readCsv(text: string, dialect: CsvDialect): Generator<string[], void> {
  const { delimiter, skipInitialSpace, strict } = dialect;
  if (strLength(delimiter) !== 1) valueError('the delimiter must be one character');
  let at = 0;

  const refuse = (problem: string): never =>
    failWith('unreadable-text', `${problem}, in line ${text.slice(0, at).split('\n').length}`);
  const atLineEnd = (): boolean => at === text.length || text[at] === '\n' || text[at] === '\r';
  const atFieldEnd = (): boolean => atLineEnd() || text.startsWith(delimiter, at);

  function readQuoted(): string {
    let field = '';
    do {
      step();
      const end = text.indexOf('"', at + 1);
      if (end < 0 && strict) refuse('a quote is never closed');
      field += end < 0 ? text.slice(at + 1) : text.slice(at + 1, text[end + 1] === '"' ? end + 1 : end);
      at = end < 0 ? text.length : end + 1;
    } while (text[at] === '"');
    return strict && !atFieldEnd() ? refuse(`'${delimiter}' must follow a closing quote`) : field;
  }

  function readField(): string {
    step();
    while (skipInitialSpace && text[at] === ' ') at++;
    const quoted = text[at] === '"' ? readQuoted() : '';
    const start = at;
    while (!atFieldEnd()) at++;
    const field = quoted + text.slice(start, at);
    return strLength(field) > LONGEST_FIELD
      ? refuse(`a field has more than ${LONGEST_FIELD} characters`)
      : field;
  }

  for (; at < text.length; at++) {
    step();
    const row = atLineEnd() ? [] : [readField()];
    while (!atLineEnd()) {
      at += delimiter.length;
      row.push(readField());
    }
    while (text[at] === '\r') at++;
    if (!atLineEnd()) refuse('a carriage return stands in a field without quotes');
    yield row;
  }
}
