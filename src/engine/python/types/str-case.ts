import { step } from '../../core/budget.js';
import { ofText } from './function.js';
import type { Members } from './function.js';
import { replaceEach } from './str.js';

const CASED = /\p{Cased}/u;
const FINAL_SIGMA = /(?<=(?!\p{CI})\p{Cased}\p{CI}*)Σ(?!\p{CI}*(?!\p{CI})\p{Cased})/uy;
const IOTA_SUBSCRIPT = '\u0345';

/** One character in lower case. Where it stands decides which sigma it is. */
function lowerAt(text: string, point: string, at: number): string {
  FINAL_SIGMA.lastIndex = at;
  return point === 'Σ' && FINAL_SIGMA.test(text) ? 'ς' : point.toLowerCase();
}

/** One character as the first of a word, which for ligatures and digraphs is not its upper case. */
function titleCase(point: string): string {
  if (!/\p{Changes_When_Titlecased}/u.test(point)) return point;
  if (/[Ǆ-ǌǱ-ǳ]/.test(point)) return 'ǅǈǋǲ'['ǆǉǌǳ'.indexOf(point.toLowerCase())];
  const upper = point.toUpperCase();
  if (point !== IOTA_SUBSCRIPT && point.normalize('NFD').endsWith(IOTA_SUBSCRIPT)) {
    const marked = upper.slice(0, -1) + IOTA_SUBSCRIPT;
    return upper.length === 2 ? marked.normalize() : marked;
  }
  return upper.replace(/(?<=\p{Lu}).+/u, (rest) => rest.toLowerCase());
}

function mapPoints(text: string, change: (point: string, at: number) => string): string {
  step(text.length);
  return replaceEach(text, /./gsu, change);
}

/** `str.capitalize`. */
export function capitalize(text: string): string {
  const [first = ''] = text;
  return titleCase(first) + text.toLowerCase().slice(first.toLowerCase().length);
}

/** `str.title`, where any character without case ends a word. */
export function title(text: string): string {
  let isInWord = false;
  return mapPoints(text, (point, at) => {
    const changed = isInWord ? lowerAt(text, point, at) : titleCase(point);
    isInWord = CASED.test(point);
    return changed;
  });
}

export function swapcase(text: string): string {
  return mapPoints(text, (point, at) =>
    /\p{Uppercase}/u.test(point)
      ? lowerAt(text, point, at)
      : /\p{Lowercase}/u.test(point)
        ? point.toUpperCase()
        : point,
  );
}

export function casefold(text: string): string {
  return mapPoints(text, (point) => {
    if (/\p{Script=Cherokee}/u.test(point)) return point.toUpperCase();
    return point === 'ı' ? point : point.toLowerCase().toUpperCase().toLowerCase();
  });
}

/** `str.islower`. */
export function isLower(text: string): boolean {
  return /\p{Lowercase}/u.test(text) && !/[\p{Uppercase}\p{Lt}]/u.test(text);
}

/** `str.isupper`. */
export function isUpper(text: string): boolean {
  return /\p{Uppercase}/u.test(text) && !/[\p{Lowercase}\p{Lt}]/u.test(text);
}

export function isTitle(text: string): boolean {
  return CASED.test(text) && !/\p{Cased}[\p{Uppercase}\p{Lt}]|(?<!\p{Cased})\p{Lowercase}/u.test(text);
}

export const STR_METHODS: Members<string> = {
  lower: ofText((text) => text.toLowerCase()),
  upper: ofText((text) => text.toUpperCase()),
  capitalize: ofText(capitalize),
  casefold: ofText(casefold),
  swapcase: ofText(swapcase),
  title: ofText(title),
  islower: ofText(isLower),
  isupper: ofText(isUpper),
  istitle: ofText(isTitle),
};
