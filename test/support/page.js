import { createEngine } from '../../src/engine/index.ts';
import { hasResult, readPage } from '../../src/page/index.ts';

const engine = createEngine();
export const run = (input) => engine.run(input);

/** Reads a page whose blocks are each a text, or a whole Block. */
export function read(blocks, options) {
  const whole = blocks.map((block) => ({
    language: '',
    ...(block.code === undefined ? { code: block } : block),
  }));
  return readPage(whole, { run, ...options });
}

/** Each example with its section. */
export async function examplesOf(blocks, options) {
  const { sections, examples } = await read(blocks, options);
  return sections.flatMap((section, at) => (hasResult(section) ? [{ ...examples[at], section }] : []));
}

/** What each example gives: its text, the messages of its tasks, or the code of its error. */
export async function resultsOf(blocks, options) {
  const shown = [];
  for (const { spec } of await examplesOf(blocks, options)) {
    const result = await run(spec);
    if (!result.ok) shown.push(`error ${result.error.code}`);
    else shown.push(result.tasks ? (result.text.match(/(?<="msg": ).*/g) ?? []).join(' ') : result.text);
  }
  return shown;
}

/** What a reader sees of each example: its text, or its tasks' messages and files. Null where nothing is shown. */
export async function seenIn(blocks, options) {
  const seen = [];
  for (const { spec, isUnsound, unsoundTasks = [] } of await examplesOf(blocks, {
    samples: true,
    ...options,
  })) {
    const result = await (options?.run ?? run)({ ...spec, keepGoing: true });
    const texts = result.tasks
      ?.filter(({ line }) => !unsoundTasks.includes(line))
      .flatMap(({ outcomes }) => outcomes)
      .flatMap(({ message, changes = [] }) => message?.text ?? changes.map(({ diff }) => diff));
    seen.push(isUnsound ? null : (texts?.join(' | ') ?? (result.ok ? result.text : null)));
  }
  return seen;
}
