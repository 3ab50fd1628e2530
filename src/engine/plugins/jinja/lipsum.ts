import { Random } from '../../python/stdlib/random.js';
import { Markup } from '../../python/types/markup.js';
import { globalFunction, index, joinStrings, reserveList, truthy, valueError } from '../kit.js';

const WORDS =
  `lorem ipsum dolor sit amet consectetuer adipiscing elit sed diam nonummy nibh euismod tincidunt ut
laoreet magna aliquam erat volutpat enim ad minim quis nostra ullamcorper suscipit lobortis nisl commodo
consequat duis vel eu in hendrerit vulputate velit molestie feugiat nulla facilisis at eros et accumsan odio`.split(
    /\s/,
  );

function between(random: Random, least: number, limit: number): number {
  return Number(random.randrange(BigInt(least), BigInt(limit)));
}

function sentence(random: Random, length: number): string {
  let previous = between(random, 0, WORDS.length);
  const comma = between(random, 3, 8);
  const words = Array.from({ length }, (_, at) => {
    previous = (previous + between(random, 1, WORDS.length)) % WORDS.length;
    return WORDS[previous] + (at === comma && at < length - 1 ? ',' : '');
  });
  return `${words.join(' ').replace(/^./, (first) => first.toUpperCase())}.`;
}

function paragraph(random: Random, length: number): string {
  reserveList(length);
  const sentences: string[] = [];
  for (let left = length; left > 0;) {
    const words = Math.min(left, between(random, 10, 20));
    sentences.push(sentence(random, words));
    left -= words;
  }
  return joinStrings(sentences, ' ') || '.';
}

/**
 * Makes `n` paragraphs of random filler, each of `min` up to but not including `max` words, in `<p>` tags if `html`.
 * @example lipsum(2, html=false, min=5, max=6) | wordcount => 10
 */
export const lipsum = globalFunction(
  'lipsum',
  { n: index.default(5), html: truthy.default(true), min: index.default(20), max: index.default(100) },
  ({ n, html, min, max }) => {
    if (n > 0 && min >= max) valueError("'min' must be less than 'max'");
    reserveList(n);
    const random = new Random();
    const paragraphs = Array.from({ length: n }, () => paragraph(random, between(random, min, max)));
    if (!html) return joinStrings(paragraphs, '\n\n');
    const tagged = paragraphs.map((text) => `<p>${text}</p>`);
    return new Markup(joinStrings(tagged, '\n'));
  },
);
