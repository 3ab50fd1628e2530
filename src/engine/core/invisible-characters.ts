const INVISIBLE = /[\xad\u200b-\u200f\u202a-\u202e\u2060\ufeff]/;
const NO_BREAK_INDENT = /^[ -]*[\xa0\u2000-\u200a\u202f\u3000]/;

/** Names what cannot be seen in a line that was saved or pasted, and may well be why it does not work. */
export function describeInvisible(line: string): string | undefined {
  if (NO_BREAK_INDENT.test(line))
    return 'a no-break space, as text copied from a web page often does. Type ordinary spaces.';
  const [found] = INVISIBLE.exec(line) ?? [];
  if (found === '\ufeff') return 'a byte-order mark (U+FEFF). Save the text as UTF-8 without one.';
  const code = found?.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return code && `an invisible character (U+${code}), as text copied from a web page often does. Delete it.`;
}

/** The same for a name, in which a no-break space is wrong wherever it stands. */
export function describeInvisibleAnywhere(name: string): string | undefined {
  return describeInvisible(name.includes('\xa0') ? '\xa0' : name);
}
