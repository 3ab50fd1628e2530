/** A piece of text, with the class that colours it. */
export interface Coloured {
  text: string;
  kind?: string;
}

const KINDS: Record<string, string> = { '+': 'added', '-': 'removed', '@': 'comment', '\\': 'comment' };

export function colouredDiff(diff: string): Coloured[] {
  return diff.split(/^/m).map((text) => ({ text, kind: KINDS[text[0]] }));
}
