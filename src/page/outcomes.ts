// Reads the output that an author has pasted, with the default callback or the YAML one.

/** What a task says for one host and item. */
export interface Outcome {
  status: string;
  host: string;
  item?: string;
  /** JSON or YAML, as it is printed. */
  details: string;
  /** The name in the banner above it, and how many banners there have been. */
  name?: string;
  banner: number;
  /** Where it starts and ends in the output. */
  start: number;
  end: number;
}

/** A banner, which may have been wrapped, or the start of an outcome. */
const HEADING =
  /^([ \t]*)(?:(?:TASK|RUNNING HANDLER) \[(.*(?=\])|.*(?:\n(?!\s*\w+: \[).*){1,3}?(?=\])|.*)|PLAY (?:\[|RECAP)|(ok|changed|skipping|fatal|failed): \[(.*?)\](?:: \w+!)?(?:(?: =>)? \(item=(.*?)\)(?= =>|\s*$))?( =>)?)/gm;

/** The details that a text starts with: JSON up to its closing brace, or YAML as far as it is indented. */
function detailsIn(text: string, indent: string): string {
  const json = `\\s*\\{(?:.*\\}(?= *(?:\\n|$))|[^]*?\\n${indent}\\}|[^]*\\})`;
  return new RegExp(`^(?:${json}|.*(?:\\s*\\n${indent}[ \\t]+\\S.*)*)`).exec(text)![0];
}

export function outcomesIn(output: string): Outcome[] {
  const headings = [...output.matchAll(HEADING)];
  let name: string | undefined;
  let banner = 0;
  return headings.flatMap(
    ({ 0: heading, 1: indent, 2: named, 3: status, 4: host, 5: item, 6: arrow, index }, at) => {
      if (named !== undefined) [name, banner] = [named, banner + 1];
      if (!status || name === 'Gathering Facts') return [];
      const after = index + heading.length;
      const details = arrow ? detailsIn(output.slice(after, headings[at + 1]?.index), indent).trimEnd() : '';
      return {
        status,
        host,
        item,
        details,
        name,
        banner,
        start: index + indent.length,
        end: after + details.length,
      };
    },
  );
}
