import { checkLimit, step } from '../../../core/budget.js';
import { failWith } from '../../../core/errors.js';
import { repr } from '../../ops/repr.js';
import { joinStrings } from '../../types/str.js';
import { Tuple } from '../../types/tuple.js';
import { Matcher } from './matcher.js';
import { Parser } from './parse.js';
import { Program } from './program.js';
import { parseReplacement } from './replacement.js';

/** Python's `re.Match`. Its offsets count UTF-16 units, as JavaScript's `slice` does. */
export class Match {
  constructor(
    private readonly pattern: Pattern,
    private readonly text: string,
    private readonly offsets: readonly number[],
  ) {}

  get start(): number {
    return this.offsets[0];
  }

  get end(): number {
    return this.offsets[1];
  }

  /** The whole match. */
  get matched(): string {
    return this.text.slice(this.start, this.end);
  }

  /** What a group matched, by number or name; null if it took no part. */
  group(key: number | string): string | null {
    const group = typeof key === 'string' ? this.pattern.groupNumbers.get(key) : key;
    if (group === undefined || group > this.pattern.groupCount)
      failWith('missing-key', `the pattern has no group ${typeof key === 'string' ? repr(key) : key}`);
    const start = this.offsets[2 * group];
    return start < 0 ? null : this.text.slice(start, this.offsets[2 * group + 1]);
  }

  /** Where a named group starts and ends; -1 if it took no part. */
  span(name: string): [number, number] {
    const group = this.pattern.groupNumbers.get(name) ?? 0;
    return [this.offsets[2 * group], this.offsets[2 * group + 1]];
  }

  expand(replacement: string): string {
    return this.pattern.expander(replacement)(this);
  }

  groups(): (string | null)[] {
    return Array.from({ length: this.pattern.groupCount }, (_, at) => this.group(at + 1));
  }

  /** The entries of Python's `groupdict()`. */
  namedGroups(): [string, string | null][] {
    return Array.from(this.pattern.groupNumbers, ([name, group]) => [name, this.group(group)]);
  }
}

/** Python's `re.Pattern`. */
export class Pattern {
  readonly groupCount: number;
  readonly groupNumbers: ReadonlyMap<string, number>;
  readonly isMultiline: boolean;
  private readonly program: Program;

  constructor(source: string, flags: string) {
    checkLimit('list', source.length * ITEMS_PER_CHARACTER);
    const parser = new Parser(source, flags);
    const tree = parser.parse();
    this.groupCount = parser.groupCount;
    this.groupNumbers = parser.groupNumbers;
    this.isMultiline = parser.flags.includes('m');
    this.program = new Program(tree, this.groupCount);
  }

  search(text: string, from = 0): Match | null {
    return this.first(text, from, text.length, 0);
  }

  match(text: string): Match | null {
    return this.first(text, 0, 0, 0);
  }

  fullmatch(text: string): Match | null {
    return this.first(text, 0, 0, text.length);
  }

  *finditer(text: string): Generator<Match> {
    const matcher = new Matcher(this.program, text);
    let offsets = matcher.find(0, text.length, 0);
    while (offsets) {
      yield new Match(this, text, offsets);
      const [start, end] = offsets;
      // An empty match may follow any other but an empty one.
      offsets = matcher.find(end, text.length, start === end ? end + 1 : end);
    }
  }

  findall(text: string): (string | Tuple)[] {
    const found: (string | Tuple)[] = [];
    for (const match of this.finditer(text)) {
      const item =
        this.groupCount > 1
          ? new Tuple(match.groups().map((group) => group ?? ''))
          : (match.group(this.groupCount) ?? '');
      checkLimit('list', found.push(item) * (this.groupCount || 1));
    }
    return found;
  }

  /** The new text and the number of replacements. A `count` of 0 replaces every match. */
  subn(replacement: string, text: string, count = 0): [string, number] {
    const replace = this.expander(replacement);
    let [result, done, end] = ['', 0, 0];
    for (const match of count < 0 ? [] : this.finditer(text)) {
      result += text.slice(end, match.start) + replace(match);
      checkLimit('string', result.length);
      end = match.end;
      if (++done === count) break;
    }
    return [joinStrings([result, text.slice(end)]), done];
  }

  private first(text: string, firstStart: number, lastStart: number, earliestEnd: number): Match | null {
    const offsets = new Matcher(this.program, text).find(firstStart, lastStart, earliestEnd);
    return offsets ? new Match(this, text, offsets) : null;
  }

  expander(replacement: string): (match: Match) => string {
    const parts = parseReplacement(replacement, this.groupCount, this.groupNumbers);
    return (match) => {
      step(parts.length);
      return joinStrings(parts.map((part) => (typeof part === 'string' ? part : (match.group(part) ?? ''))));
    };
  }
}

/** A compiled character takes about as much memory as this many items of a list. */
const ITEMS_PER_CHARACTER = 10;
const MOST_CACHED_CHARACTERS = 20_000;
const cache = new Map<string, Pattern>();
let cachedCharacters = 0;

/** Python's `re.compile`. `flags` are the letters of the inline flags, such as `'im'`. */
export function compile(source: string, flags = ''): Pattern {
  const key = `${flags}/${source}`;
  let pattern = cache.get(key);
  if (!pattern) {
    pattern = new Pattern(source, flags);
    if ((cachedCharacters += key.length) > MOST_CACHED_CHARACTERS) {
      cache.clear();
      cachedCharacters = key.length;
    }
    cache.set(key, pattern);
  }
  return pattern;
}

/** Python's `re.escape`. */
export function escape(text: string): string {
  return text.replace(/[()[\]{}?*+\-|^$\\.&~# \t-\r]/g, '\\$&');
}
