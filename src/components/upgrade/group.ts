import type { BlockExample, Part } from '../../examples/index.js';
import type { UpgradeOptions } from '../upgrade.js';

export const GROUP_CLASS = 'jinja-live-examples';

const ATTRIBUTES: Record<keyof UpgradeOptions, string> = {
  plugins: 'plugins',
  python: 'python',
  pythonWheels: 'python-wheels',
  shareUrl: 'share-url',
  now: 'now',
  theme: 'theme',
};

function commentElement(text: string): HTMLElement {
  const comment = document.createElement('p');
  comment.className = 'jinja-live-comment';
  comment.textContent = text;
  Object.assign(comment.style, { margin: '0.75em 0 0.25em', whiteSpace: 'pre-wrap' });
  return comment;
}

/** All is in attributes, which survive a router that keeps a copy of the page. */
function exampleElement(
  { template, vars, mode, stated }: BlockExample,
  options: UpgradeOptions,
): HTMLElement {
  const element = document.createElement('jinja-live');
  const given = Object.entries(ATTRIBUTES).map(([key, name]) => [name, options[key as keyof UpgradeOptions]]);
  for (const [name, value] of [...Object.entries({ template, vars, mode, 'invite-vars': '' }), ...given]) {
    if (value !== undefined) element.setAttribute(name!, value);
  }
  if (stated) {
    // Not a <pre>, which a site would give a background and a copy button.
    const output = Object.assign(document.createElement('div'), { slot: 'output', textContent: stated.text });
    output.style.whiteSpace = 'pre-wrap';
    element.append(output);
  }
  return element;
}

/** What stands in a block's place. */
export function groupElement(parts: readonly Part[], options: UpgradeOptions): HTMLElement {
  const group = document.createElement('div');
  group.className = GROUP_CLASS;
  for (const part of parts) {
    group.append('comment' in part ? commentElement(part.comment) : exampleElement(part, options));
  }
  return group;
}

/** The same from one visit to the next, because a share link names an example by it. */
function freeId(): string {
  for (let count = 1; ; count++) {
    const id = `jinja-live-${count}`;
    if (!document.getElementById(id)) return id;
  }
}

/** Lets the examples of a group that is in the page share their variables where those are the same. */
export function shareVars(group: Element): void {
  const owners = new Map<string, Element>();
  for (const element of group.children) {
    const vars = element.getAttribute('vars');
    if (!vars) continue;
    const owner = owners.get(vars);
    if (owner) element.setAttribute('vars-from', (owner.id ||= freeId()));
    else owners.set(vars, element);
  }
}
