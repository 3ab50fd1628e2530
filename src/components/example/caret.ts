import type { Place } from '../../example/job.js';
import { stretchAt } from '../../present/colours.js';
import type { Host } from './host.js';

export function boxNamed(host: Host, name: string): HTMLTextAreaElement | null | undefined {
  const editors = [...host.renderRoot.querySelectorAll<HTMLElement>('.editor')];
  return editors.find(({ dataset }) => dataset.name === name)?.querySelector('textarea');
}

/** Puts the caret at a place, or without a line at the end of a box. */
export async function focusAt(host: Host, { source, line, column = 1 }: Partial<Place>): Promise<void> {
  await host.updateComplete;
  const box = boxNamed(host, source!);
  if (!box) return;
  const end = box.value.length;
  const { from, to } = line
    ? stretchAt(box.value, { source: source!, line, column })
    : { from: end, to: end };
  box.focus();
  box.setSelectionRange(from, to);
  box.parentElement!.querySelector('mark')?.scrollIntoView({ block: 'nearest' });
}

/** Variables with the start of one more. */
export function withVariable(vars: string, name: string): string {
  return `${vars}${/[^\n]$/.test(vars) ? '\n' : ''}${name}: `;
}
