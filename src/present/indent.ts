/**
 * A class that makes wrapped lines hang, at least as deep as the long lines of a text are indented. A text box has
 * one such indent for all of its lines.
 */
export function hangOf(text: string): string {
  const depth = (text.match(/^ +(?=\S.{24})/gm) ?? []).reduce(
    (most, { length }) => Math.max(most, length),
    0,
  );
  return depth ? `hang-${Math.min(3, Math.ceil((depth + 1) / 4))}` : '';
}
