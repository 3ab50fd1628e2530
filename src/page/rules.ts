/** Rules by their names, in order. One that does not apply gives undefined. */
export type Rules<Case, Verdict> = Record<string, (given: Case) => Verdict | undefined>;

/** The verdict of the first rule that applies. */
export function decide<Case, Verdict>(rules: Rules<Case, Verdict>, given: Case): Verdict | undefined {
  for (const name in rules) {
    const verdict = rules[name](given);
    if (verdict !== undefined) return verdict;
  }
  return undefined;
}

/** For a rule: its verdict, if its condition holds. */
export function when<Verdict>(condition: unknown, verdict: Verdict): Verdict | undefined {
  return condition ? verdict : undefined;
}
