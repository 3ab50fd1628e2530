// Posts spread one file of Python over several blocks. This finds the blocks that belong with a plugin's class.

/** A function, a class or a constant at the top level of some Python. */
const DEFINED = /(?<=^(?:def|class) )\w+|^[A-Za-z_]\w*(?= *=[^=])/gm;
const FUNCTION = /(?<=^def )\w+/gm;
const IMPORTED = /^(?:from \S+ )?import .*/gm;
/** It quotes a part of a function, or a method without its class, to talk about that. */
const EXCERPT = /^def \w+\(self\b|^\s*(?:# *)?(?:\.{3}|…)\s*$|:\s*(?![^])/m;

function givenBy(text: string): string[] {
  const imported = text
    .match(IMPORTED)
    ?.join(' ')
    .match(/\b(?!(?:from|import|as)\b)\w+/g);
  return [...(text.match(DEFINED) ?? []), ...(imported ?? [])];
}

/** Strings and comments name functions too, without calling them. */
function usedBy(text: string): string[] {
  return text.replace(/#.*|"""[^]*?"""|'''[^]*?'''|"[^"\n]*"|'[^'\n]*'/g, '').match(/(?<![\w.])\w+/g) ?? [];
}

/**
 * The positions of the texts that make up a plugin, in the order that they run. `own` is the one with its class, and
 * `others` are the page's other Python, by position. For each name, the nearest definition above `user` wins.
 */
export function piecesOf(own: [number, string], others: ReadonlyMap<number, string>, user: number): number[] {
  const [index, text] = own;
  const all = [...others];
  const between = all.filter(([at, each]) => at > index && at < user && !EXCERPT.test(each)).reverse();
  const givers = [
    ...between.map(([at, each]) => ({ at, names: each.match(FUNCTION) ?? ([] as string[]) })),
    { at: index, names: [...givenBy(text), ...(text.match(/(?<=def )\w+/g) ?? [])] },
    ...[...all.filter(([at]) => at < index).reverse(), ...all.filter(([at]) => at > index)].map(
      ([at, each]) => ({
        at,
        names: givenBy(each),
      }),
    ),
  ];
  const pieces = new Set([index]);
  for (const at of pieces)
    for (const name of new Set(usedBy(others.get(at) ?? text))) {
      // A block's own imports serve it.
      const isOwn = at !== index && givenBy(others.get(at)!).includes(name);
      const giver = givers.find(({ names }) => names.includes(name));
      if (giver && (!isOwn || giver.at > at)) pieces.add(giver.at);
    }
  // Only a new version of one of its functions must run after the class.
  const defined = givenBy(text);
  const isNewVersion = (at: number) =>
    at > index &&
    others
      .get(at)!
      .match(FUNCTION)
      ?.some((name) => defined.includes(name));
  const helpers = [...pieces].slice(1).sort((a, b) => a - b);
  return [...helpers.filter((at) => !isNewVersion(at)), index, ...helpers.filter(isNewVersion)];
}
