// Ranks the reference's entries for a name, or for a purpose in everyday words.
import MiniSearch from './minisearch.js';

const FILLERS = new Set(
  `a an the of to in into from for by with is are it if how do i my and or as on two between get make check
   convert turn whether`.split(/\s+/),
);
/** People's words for what the entries call otherwise. */
const SYNONYMS = new Map(
  Object.entries({
    array: 'list',
    dictionary: 'dict',
    dictionaries: 'dict',
    element: 'item',
    elements: 'item',
    string: 'text',
    strings: 'text',
    regexp: 'regex',
  }),
);
/** These name an entry, but in a phrase they mostly say what another one works on. */
const NOUNS = new Set(
  'list string dict number file items template password query vars range mapping float log'.split(' '),
);

/** "duplicate" should find "duplicates", and "merging" should find "merge". */
function stem(word) {
  const term = word.toLowerCase();
  return !FILLERS.has(term) && (SYNONYMS.get(term) ?? term).replace(/(?<=\w{3})(?:ing|ed|es|[es])$/, '');
}

const stems = (text) =>
  text
    .split(/[^\p{L}\d]+/u)
    .map(stem)
    .filter(Boolean);

/** Whether all of some words stand among others, in that order: "dict to list" is not "list to dict". */
function isWithin(words, others) {
  return others.reduce((count, word) => count + Number(word === words[count]), 0) === words.length;
}

/** Each entry has an `id`, its `names`, a `fullName`, its `keywords` and an `about`. Gives a search of them. */
export function searchOf(entries) {
  const index = new MiniSearch({
    fields: ['names', 'keywords', 'about', 'fullName'],
    processTerm: stem,
    searchOptions: { boost: { names: 2, keywords: 3, fullName: 0.3 } },
  });
  index.addAll(entries);
  const byId = new Map(entries.map((entry) => [entry.id, entry]));

  return (query) => {
    const words = query.split(/\s+/);
    const wanted = stems(query);
    const prefix = (_, at, all) => at === all.length - 1;
    const exact = index.search(query, { prefix });
    // A typo is allowed for only if nothing else matches.
    const found = exact.length > 0 ? exact : index.search(query, { fuzzy: 0.25 });

    const weightOf = ({ names, fullName, keywords }) => {
      const isInPhrase = (name) =>
        !NOUNS.has(name) && `_${words.join('_')}_`.includes(`_${name}_`) && stem(name);
      const phrases = keywords
        .split(', ')
        .map(stems)
        .filter(({ length }) => length > 0);
      const longest = Math.max(
        0,
        ...phrases.filter((each) => isWithin(each, wanted)).map(({ length }) => length),
      );
      return (
        (names.split(' ').some(isInPhrase) ? 3 : 1) *
        (NOUNS.has(names) && wanted.length > 1 && longest < 2 ? 0.2 : 1) *
        (1 + longest ** 2) *
        // What needs no collection is the likelier answer.
        (fullName.includes('ansible.builtin') ? 3 : 1) *
        (fullName.startsWith('filter') ? 1.3 : 1)
      );
    };
    const ranked = found
      .map(({ id, score }) => ({ entry: byId.get(id), score: score * weightOf(byId.get(id)) }))
      .sort((a, b) => b.score - a.score);
    // One word of a phrase is in a great many entries.
    const close = ranked.filter(({ score }) => wanted.length === 1 || score > ranked[0].score / 12);

    const name = query.split('.').at(-1);
    const isNamed = ({ names, fullName }) =>
      names.split(' ').includes(name) && fullName.includes(query.slice(0, -name.length));
    const named = entries.filter(isNamed).sort((a, b) => weightOf(b) - weightOf(a));
    return [...new Set([...named, ...close.map(({ entry }) => entry)])];
  };
}
