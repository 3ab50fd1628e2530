import { characterEntities } from 'character-entities';
import { characterEntitiesLegacy } from 'character-entities-legacy';
import { reserveString, step } from '../../core/budget.js';
import { replaceEach } from '../types/str.js';

const REFERENCE = /&(?:#(\d+|[xX][\da-fA-F]+);?|([^\t\n\f <&#;]{1,32})(;?))/g;
const WITHOUT_SEMICOLON = new RegExp(`^(?:${characterEntitiesLegacy.join('|')})`);
/** HTML reads the numbers 128 to 159 as Windows-1252 does. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function numbered(code: number): string {
  if (code === 0 || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) return '\ufffd';
  if (code >= 0x80 && code <= 0x9f) return WINDOWS_1252[code - 0x80];
  return String.fromCodePoint(code).replace(/(?![\t\n\f\r])[\p{Cc}\p{Noncharacter_Code_Point}]/u, '');
}

/** Python's `html.unescape`. */
export function unescapeHtml(text: string): string {
  reserveString(text.length);
  return replaceEach(
    text,
    REFERENCE,
    (whole, number: string | undefined, name: string, semicolon: string) => {
      step();
      if (number) return numbered(Number(`0${number}`));
      if (semicolon && Object.hasOwn(characterEntities, name)) return characterEntities[name];
      const known = WITHOUT_SEMICOLON.exec(name)?.[0];
      return known ? characterEntities[known] + whole.slice(1 + known.length) : whole;
    },
  );
}
