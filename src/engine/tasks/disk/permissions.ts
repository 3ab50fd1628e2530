// The option `mode`, as a number or as `chmod` writes it.

const UMASK = 0o022;
const ALL_BITS = 0o7777;
const SHIFTS: Readonly<Record<string, number>> = { u: 6, g: 3, o: 0 };
/** The bit beside `rwx` that each kind of user has, and its letter. */
const SPECIAL: Readonly<Record<string, [string, number]>> = {
  u: ['s', 0o4000],
  g: ['s', 0o2000],
  o: ['t', 0o1000],
};

function bitsFor(user: string, letter: string, mode: number, isFolder: boolean): number {
  if (letter === SPECIAL[user][0]) return SPECIAL[user][1];
  if (letter in SHIFTS) return ((mode >> SHIFTS[letter]) & 7) << SHIFTS[user];
  const isExecutable = letter === 'x' || (letter === 'X' && (isFolder || (mode & 0o111) > 0));
  return (letter === 'r' ? 4 : letter === 'w' ? 2 : Number(isExecutable)) << SHIFTS[user];
}

/** The mode after clauses such as `u=rw,go-w`. Undefined if they are not well formed. */
export function applyClauses(clauses: string, start: number, isFolder: boolean): number | undefined {
  let mode = start;
  for (const clause of clauses.split(',')) {
    const [, named, actions] = /^(a|[ugo]*)([-+=][-+=rwxXstugo]*)?$/.exec(clause) ?? [];
    if (named === undefined) return undefined;
    for (const [, operator, letters] of (actions ?? '').matchAll(/([-+=])(\w*)/g))
      for (const user of named === 'a' || !named ? 'ugo' : named) {
        let bits = 0;
        for (const letter of letters)
          bits |=
            bitsFor(user, letter, mode, isFolder) & (!named && 'rwx'.includes(letter) ? ~UMASK : ALL_BITS);
        if (operator === '=') mode &= ~((7 << SHIFTS[user]) | SPECIAL[user][1]);
        mode = operator === '-' ? mode & ~bits : mode | bits;
      }
  }
  return mode;
}
