// The elements and classes of a block's rows. The live block draws them with Lit, and `jinja-live site` as HTML.
import { colouredLines, stretchAt } from './colours.js';
import type { Piece, Stretch } from './colours.js';
import { colouredDiff } from './diffs.js';
import type { Coloured } from './diffs.js';
import { hangOf } from './indent.js';
import type { Box, Control, Line, Links, Row, ShownRemark } from './types.js';

export type Content<Drawn> = Drawn | string | undefined | Content<Drawn>[];

export interface Attributes {
  part?: string;
  /** Text that CSS draws, so that it is not copied with the code. */
  label?: string;
  /** Keeps it from a screen reader, which has the text box. */
  isCopy?: boolean;
}

/** Makes each kind of element. */
export interface Pen<Drawn> {
  div(classes: string, content: Content<Drawn>, attributes?: Attributes): Drawn;
  span(classes: string, content: Content<Drawn>, attributes?: Attributes): Drawn;
  /** A link of the author's, or without `href` the place of an error. */
  stretch(content: Content<Drawn>, href?: string): Drawn;
  control(control: Control, classes: string): Drawn;
  /** One value, or a whole result. */
  output(pieces: Coloured[], classes: string, isTranscript?: boolean): Drawn;
  /** A text box over the lines that show its text. */
  editor(box: Box, classes: string, lines: Drawn[]): Drawn;
  messages(part: number): Drawn;
}

const DEEPEST_INDENT = 8;

function drawRemark<Drawn>(pen: Pen<Drawn>, remark: ShownRemark): Drawn {
  const { kind, key, values, control, spoken, isWarning } = remark;
  const isTall =
    isWarning || kind === 'file' || kind === 'diff' || values.some(({ text }) => text.includes('\n'));
  const drawn = values.map(({ text, label }) =>
    pen.span('one', [
      label && pen.span('name', label),
      kind === 'note'
        ? text
        : pen.output(kind === 'diff' ? colouredDiff(text) : [{ text }], kind === 'status' ? text : ''),
    ]),
  );
  const content = [key && pen.span('name', key), drawn, control && pen.control(control, 'link name')];
  return pen.span(`remark ${kind}${isTall ? ' tall' : ''}`, content, {
    label: spoken,
    part: isWarning ? 'warning' : kind === 'note' ? 'invitation' : undefined,
  });
}

function drawLinks<Drawn>(pen: Pen<Drawn>, links: Links | undefined): Content<Drawn> {
  const draw = (link: Links[number]) =>
    typeof link === 'string'
      ? pen.span('tag', link, { part: 'sample' })
      : pen.control(link, link.isSample ? 'link tag' : link.isMain ? 'link main' : 'link');
  return links && pen.span('sources', links.map(draw));
}

function drawLine<Drawn>(pen: Pen<Drawn>, line: Line, pieces: Piece[], links?: Links): Drawn {
  const { number, isEmphasised, callout, remarks } = line;
  const code = pieces.map(({ text, kind, stretch }) => {
    const coloured = kind ? pen.span(kind, text) : text;
    return stretch ? pen.stretch(coloured, stretch.href) : coloured;
  });
  const depth = /^[ -]*/.exec(pieces.map(({ text }) => text).join(''))![0].length;
  const indent = remarks.length > 0 && depth > 1 ? ` indent-${Math.min(DEEPEST_INDENT, depth) >> 1}` : '';
  return pen.div(
    `line${indent}${isEmphasised ? ' emphasised' : ''}`,
    [
      pen.span('code', code, { isCopy: !line.links }),
      callout && pen.span('callout', callout),
      remarks.map((remark) => drawRemark(pen, remark)),
      drawLinks(pen, links),
    ],
    { label: number?.toString() },
  );
}

function drawBox<Drawn>(pen: Pen<Drawn>, box: Box, links?: Links): Drawn {
  const { text, language, lines, error } = box;
  const texts = text.split('\n');
  const stretches: Stretch[] = error ? [stretchAt(text, error)] : [];
  let start = 0;
  lines.forEach((line, at) => {
    for (const { from, to, href } of line.links ?? [])
      stretches.push({ from: start + from, to: start + to, href });
    start += texts[at].length + 1;
  });
  const last = texts.findLastIndex((line) => line.trim());
  const drawn = colouredLines(text, language, stretches).map((pieces, at) =>
    drawLine(pen, lines[at], pieces, at === Math.max(0, last) ? links : undefined),
  );
  return pen.editor(box, `editor ${hangOf(text)}`, drawn);
}

export function drawRow<Drawn>(pen: Pen<Drawn>, row: Row): Drawn {
  switch (row.kind) {
    case 'given': {
      const { box, isSample } = row;
      const content = [pen.span('tag', box.label, { part: 'label', isCopy: true }), drawBox(pen, box)];
      return pen.div(`given ${box.kind}${isSample ? ' samples' : ''}`, content, {
        part: isSample ? 'sample' : undefined,
      });
    }
    case 'code':
      return pen.div('part', drawBox(pen, row.box, row.links));
    case 'prompt':
      return pen.div('code stated prompt', row.text);
    case 'messages':
      return pen.messages(row.part);
    case 'result':
      return pen.div('answer', [
        pen.output([{ text: row.text }], 'whole', row.isTranscript),
        drawLinks(pen, row.links),
      ]);
    case 'stated':
      return pen.div('code stated', row.text, { part: 'stated', label: row.label });
  }
}
