// Reads what `ansible-playbook` prints, with the default callback or the YAML one.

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
  /** The task's module, where that is known. */
  action?: string;
  /** Where it starts and ends in the output. */
  start: number;
  end: number;
}

/** How a line of it starts. */
export const PRINTED =
  /^\s*(?:(?:TASK|PLAY|RUNNING HANDLER) \[|PLAY RECAP|(?:ok|changed|fatal|failed|skipping): \[)/;
const HEADING =
  /^([ \t]*)(?:(?:TASK|RUNNING HANDLER) \[(.*)\]|PLAY (?:\[|RECAP)|(ok|changed|skipping|fatal|failed|not run): \[(.*?)\](?:: \w+!)?(?:(?: =>)? \(item=(.*?)\)(?= =>|\s*$))?( =>)?)/gm;

export function isPrintedText(text: string): boolean {
  return text.split('\n').some((line) => PRINTED.test(line));
}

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
