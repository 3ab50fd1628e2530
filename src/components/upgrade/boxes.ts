import type { Section } from '../../page/types.js';
import { inBoxForm, isFileBox } from '../../present/rows.js';

/** The text of each box that the reader has changed, by the box's name. */
export type Boxes = Record<string, string>;

type Field = 'env' | 'files' | 'disk';

function textsOf(boxes: Boxes, field: Field): Record<string, string> {
  const own = Object.entries(boxes).filter(([name]) => name.startsWith(`${field} `));
  return Object.fromEntries(
    own.map(([name, text]) => [name.slice(field.length + 1), text && isFileBox(name) ? `${text}\n` : text]),
  );
}

/** The files of the site's own disk that the reader edits in this section. */
export function ownDisk({ samples }: Section, boxes: Boxes): Record<string, string> {
  return Object.fromEntries(
    Object.entries(textsOf(boxes, 'disk')).filter(([path]) => samples?.disk?.[path] === undefined),
  );
}

export function withEdits(section: Section, boxes: Boxes): Section {
  const parts = section.parts.map((part, at) => ({ ...part, text: boxes[`template ${at}`] ?? part.text }));
  const samples = { ...section.samples, ...(boxes.samples !== undefined && { vars: boxes.samples }) };
  for (const field of ['env', 'files', 'disk'] as const) {
    const typed = textsOf(boxes, field);
    samples[field] &&= Object.fromEntries(
      Object.entries(samples[field]).map(([name, text]) => [name, typed[name] ?? text]),
    );
  }
  return {
    ...section,
    parts,
    samples: section.samples || 'vars' in samples ? samples : undefined,
    vars: boxes.vars,
  };
}

/** A box that has the author's text again is no longer an edit. */
export function withText({ parts, samples }: Section, boxes: Boxes, box: string, text: string): Boxes {
  const [kind, name] = box.split(/ (.*)/);
  const written =
    kind === 'template'
      ? parts[Number(name)].text
      : kind === 'samples'
        ? samples?.vars
        : name && samples?.[kind as Field]?.[name];
  return Object.fromEntries(
    Object.entries({ ...boxes, [box]: text }).filter(
      ([each]) => each !== box || written === undefined || text !== inBoxForm(box, written),
    ),
  );
}
