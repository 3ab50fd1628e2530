import { percentFormat } from '../../python/ops/percent-format.js';
import { Range, argumentError, didYouMean, repr, str, toList, valueError } from '../kit.js';
import type { Arguments, Keywords, Value } from '../kit.js';
import { parseKeyValues } from '../shared/key-value.js';
import { lookupWithOptions, option, readOptions } from '../shared/lookup-options.js';

const OPTIONS = {
  start: option.int.default(1n),
  end: option.int.optional(),
  count: option.int.optional(),
  stride: option.int.default(1n),
  format: str.default('%d'),
};

const SHORT_FORM =
  /^(?:(?<start>[\da-fx]+)-)?(?<end>[\da-fx]+)(?:\/(?<stride>[\da-fx]+))?(?::(?<format>.+))?\n?$/i;

function readTerm(term: string): Keywords {
  const short: Record<string, string | undefined> | undefined = SHORT_FORM.exec(term)?.groups;
  if (short) return new Map(Object.entries(short).flatMap(([name, value]) => (value ? [[name, value]] : [])));
  const { pairs, free } = parseKeyValues(term);
  if (free)
    valueError(`${repr(free)} is not understood`, "Write 'start=1 end=9 stride=2', or '1-9/2' for short.");
  const names = Object.keys(OPTIONS);
  for (const name of pairs.keys())
    if (!names.includes(name)) argumentError(`there is no option '${name}'`, didYouMean(name, names));
  return pairs;
}

function generate({ start, end, count, stride, format }: Arguments<typeof OPTIONS>): Value[] {
  if ((end === undefined) === (count === undefined)) argumentError("give either 'end' or 'count'");
  if (format.split('%').length !== 2) valueError(`the format ${repr(format)} must have exactly one %`);
  if (count === 0n || stride === 0n) return [];
  // With a negative stride, this gives more than `count` numbers, as Ansible does.
  const last = end ?? start + (count ?? 0n) * stride - 1n;
  if (stride > 0n && last < start) valueError("to count backwards, make 'stride' negative");
  if (stride < 0n && last > start) valueError("to count forwards, make 'stride' positive");
  const numbers = new Range(start, last + (stride > 0n ? 1n : -1n), stride);
  return toList(numbers).map((number) => percentFormat(format, number));
}

/**
 * Numbers as strings, from `start` to `end` inclusive or `count` of them. A term is `key=value` pairs, or the short
 * form `start-end/stride:format`.
 * @example query('sequence', 'start=0 end=10 stride=5') => ['0', '5', '10']
 * @example query('sequence', '1-2:web%02d') => ['web01', 'web02']
 */
export const sequence = lookupWithOptions('sequence', OPTIONS, ({ terms }, _, given) => {
  const lists = (terms.length === 0 && given.size > 0 ? [''] : terms).map((term) =>
    generate(readOptions(OPTIONS, given, readTerm(str.coerce(term, 'terms')))),
  );
  return lists.flat();
});
