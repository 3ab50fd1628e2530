// What is wrong with an element's markup.
import type { Notice } from '../parts/state.js';
import type { Host } from './host.js';

function isJsonObject(text: string): boolean {
  try {
    return JSON.parse(text).constructor === Object;
  } catch {
    return false;
  }
}

export function markupFaults(host: Host): Notice[] {
  const { varsFrom, layers } = host;
  const isUnused = ({ slot, dataset }: HTMLElement) =>
    !/^(?:|template|vars|output)$/.test(slot) && !(slot === 'file' && dataset.name);
  const faults: [Notice['key'], string][] = [
    ...(varsFrom && varsFrom !== host.id && layers.varsOwner === layers
      ? [['noVarsSource', varsFrom] as [Notice['key'], string]]
      : []),
    ...['env', 'files', 'disk', 'limits', 'strings']
      .filter((name) => !isJsonObject(host.getAttribute(name) || '{}'))
      .map((name): [Notice['key'], string] => ['badJson', name]),
    ...([...host.children] as HTMLElement[])
      .filter(isUnused)
      .map(({ slot }): [Notice['key'], string] => ['badSlot', slot]),
  ];
  return faults.map(([key, name]) => ({ key, values: { name }, isError: true }));
}
