// What the words around a block say of it. They only break ties, after marks, runs and order.
import { sentencesOf } from '../classify/file-names.js';
import type { Block } from '../types.js';

interface Words {
  /** Near the end of a sentence: the next block is what the example above gives. */
  result: string;
  /** The next block is the data for the example above. */
  input: string;
  /** The sentence leads up to another example, whatever else it says. */
  leadsOn: string;
  /** The code is wrong on purpose. */
  mistake: string;
  /** How many words may follow `result`, if not 7. */
  reach?: number;
}

/** Each is a regular expression for whole words in any case, in which `~` is any ending. */
const WORDS: Record<string, Words> = {
  en: {
    result: String.raw`(?:gives?|produces?|returns?|renders?|prints?|yields?|generates?|creates the following output|becomes|evaluates to|results? in|(?:will|would) output|outputs|(?:you|we)(?: will|['’]ll| should| would| then)? (?:get|see)|(?:results?|resulting|output)(?:\b.*\b(?:be|is|are|like|similar to)|(?=\W*$))|after applying.*)(?: (?:us|you|as|to|the|this|following|follows|output|result|something|like))*`,
    input: 'before applying|^(?:where|with|input)(?=[\\w ]{0,24}:?$)',
    leadsOn: "^(?:to|say|suppose|assum~|imagine|given|let[’']s say)|(?:below|next|following) examples?",
    mistake:
      "wrong|bad|incorrect|invalid|mistakes?|broken|breaks|illegal|errors?|fails?|re(?:ject|fuse)(?:s|d|ed)?|not (?:valid|allowed)|(?:won[’']t|will not|does not|doesn[’']t|cannot|can[’']t) (?:work|parse)|(?:do not|don[’']t|never) (?:do|write|use)",
    reach: 4,
  },
  de: {
    result:
      '(?:ergibt|ergeben|liefert|erzeugt|erhalten|erhält~|ausgabe|ergebnis|resultat|ausgegeben|heraus(?: kommt)?|gerendert~)(?: (?:ist|lautet|dann|folgende~|ausgabe))*',
    input: '^(?:wobei|eingabe)',
    leadsOn: '^(?:um|angenommen|gegeben|nehmen wir)',
    mistake: '~fehler~|falsch~|ungültig~|(?:funktioniert|geht|so) nicht|scheiter~|schlägt fehl',
  },
  fr: {
    result:
      '(?:donne~|produit|produira|affiche|affichera|renvoie|retourne|obt(?:ient|enez|enons)|résultat|sortie)(?: (?:est|sera|suivante?))*',
    input: '^(?:avec|où|entrée)(?=.{0,24}$)',
    leadsOn: '^(?:pour|afin|supposons|soit|étant)|données',
    mistake: 'erreurs?|incorrecte?|invalide|faux|mauvaise?|échoue~|ne (?:fonctionne|marche)(?:ra)? pas',
  },
  es: {
    result:
      '(?:da|dará|produce|producirá|devuelve|muestra|imprime|genera|obt(?:iene|ienes|enemos|endrá~)|resultado|salida)(?: (?:es|será|la|el|lo|siguiente))*',
    input: '^(?:donde|entrada)',
    leadsOn: '^(?:para|supon~|dad[oa]s?)',
    mistake: 'error(?:es)?|incorrect[oa]|inválid[oa]|mal|falla~|no funciona~',
  },
  it: {
    result:
      "(?:dà|darà|produce|produrrà|restituisce|stampa|genera|ott(?:iene|eniamo|err~)|risultato|l[’']output)(?: (?:è|sarà|il|seguente))*",
    input: '^(?:dove|ingresso)',
    leadsOn: '^(?:per|supponiamo|dat[oa])',
    mistake: 'error[ei]|errat[oa]|sbagliat[oa]|fallisce|non (?:funziona|valid[oa])',
  },
  pt: {
    result:
      '(?:dá|dará|produz|produzirá|retorna|imprime|gera|resulta em|obt(?:ém|emos)|resultado|saída)(?: (?:é|será|a|o|seguinte))*',
    input: '^(?:onde|entrada)',
    leadsOn: '^(?:para|suponha~|dad[oa]s?)',
    mistake: 'erros?|incorret[oa]|errad[oa]|inválid[oa]|falha~|não funciona~',
  },
  ru: {
    result:
      '(?:да[её]т|даст|верн[её]т|возвращает|выведет|выводит|получ(?:им|ите|ится|аем)|результат[ое]?м?|вывод|на выходе)(?: (?:будет|следующ~|так~))*',
    input: '^(?:где|входные)',
    leadsOn: '^(?:чтобы|допустим|предположим|пусть)',
    mistake: 'ошиб~|нельзя|некорректн~|неправильн~|неверн~|не (?:с?работает|будет работать)',
  },
  uk: {
    result:
      '(?:дає|дасть|поверне|повертає|виведе|виводить|отрима~|отримує~|результат(?:ом|і)?|вивід|виведення|на виході)(?: (?:буде|наступн~|так~))*',
    input: '^(?:де|вхідні)',
    leadsOn: '^(?:щоб|припустимо|нехай)',
    mistake: 'помилк~|не можна|некоректн~|неправильн~|не (?:працює|спрацює)',
  },
  zh: {
    result: '(?:[输輸]出|[结結]果|得到|返回|生成|[产產]生)(?:如下|所示|[为為是])*',
    input: '^(?:其中|[输輸]入)',
    leadsOn: '^(?:假[设設]|[给給]定|要|[为為]了)',
    mistake: '[错錯][误誤]|[报報][错錯]|[无無]效|不正[确確]',
  },
  ja: {
    result:
      '(?:出力|結果|返し|得られ|生成され|表示され|ようになり)(?:[はがの、]|次|以下|よう|とおり|通り|に|なり|ます|です|され)*',
    input: '^入力',
    leadsOn: 'とします|するには|仮定',
    mistake: 'エラー|間違|誤り|無効|動作しません',
  },
  ko: {
    result: '(?:출력|결과|반환|생성됩니다)(?:[은는]|됩니다|합니다| ?다음과 같습니다)*',
    input: '^입력',
    leadsOn: '가정|하려면',
    mistake: '오류|에러|잘못|작동하지 않',
  },
};

/** These are written without spaces between words, or with their endings joined on. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;
const patterns = new Map<string, RegExp>();

function patternOf(words: string): RegExp {
  const source = words.replaceAll('~', '\\p{L}*');
  if (!patterns.has(words))
    patterns.set(
      words,
      new RegExp(UNSPACED.test(words) ? source : `(?<![\\p{L}_])(?:${source})(?![\\p{L}_])`, 'giu'),
    );
  return patterns.get(words)!;
}

/** Many themes call every page English, so only another language rules the rest out. */
function languagesOf({ lang = '' }: Pick<Block, 'lang'>): Words[] {
  const code = lang.slice(0, 2).toLowerCase();
  return code !== 'en' && WORDS[code] ? [WORDS[code], WORDS.en] : Object.values(WORDS);
}

function says(block: Pick<Block, 'lang'>, what: 'input' | 'leadsOn' | 'mistake', text: string): boolean {
  return languagesOf(block).some((words) => text.search(patternOf(words[what])) >= 0);
}

const introduction = ({ lead, title }: Block): string => sentencesOf(lead || title).at(-1)!;

/** Three characters count as a word where no spaces tell. */
const countWords = (text: string): number =>
  text.match(new RegExp(`${UNSPACED.source}{1,3}|[\\p{L}\\d_]+`, 'gu'))?.length ?? 0;

/** Whether the words before a block call it the result of the example above: by their very end, or more loosely. */
export function introducesResult(block: Block): 'plainly' | 'loosely' | undefined {
  const sentence = introduction(block);
  if (says(block, 'leadsOn', sentence)) return undefined;
  const distances = languagesOf(block).flatMap(({ result, reach = 7 }) =>
    Array.from(sentence.matchAll(patternOf(result)), (found) =>
      countWords(sentence.slice(found.index + found[0].length)),
    ).filter((distance) => distance <= reach),
  );
  return distances.includes(0) ? 'plainly' : distances.length > 0 ? 'loosely' : undefined;
}

/** Very few words cannot be leading up to another example. */
export const wordsBefore = (block: Block): number => countWords(introduction(block));

/** Whether they say that it is the data for the example above. */
export const introducesInput = (block: Block): boolean => says(block, 'input', introduction(block));

export const leadsOn = (block: Block): boolean => says(block, 'leadsOn', introduction(block));

/** Whether its caption, its comments or the sentences around it call a block a mistake. `reach` counts those before it. */
export function isCalledMistake(
  block: Pick<Block, 'code' | 'title' | 'lead' | 'after' | 'lang'>,
  reach = 1,
): boolean {
  const comments = block.code.match(/(?:^|\s)#.*|\{#[^]*?#\}/g) ?? [];
  return says(
    block,
    'mistake',
    [...sentencesOf(block.lead).slice(-reach), block.title, ...comments, sentencesOf(block.after)[0]].join(
      ' ',
    ),
  );
}
