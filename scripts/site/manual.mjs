// Turns the Markdown of docs/ into pages.
import { readFileSync, readdirSync } from 'node:fs';
import MarkdownIt from 'markdown-it';
import { escapeHtml, page, textOf } from './html.mjs';

/** In the order in which a new reader needs them. Any others follow. */
const FIRST = [
  'embedding.md',
  'code-blocks.md',
  'element.md',
  'command-line.md',
  'hosts.md',
  'plugins.md',
  'differences.md',
  'engine.md',
];

const markdown = new MarkdownIt({ html: true });
markdown.renderer.rules.table_open = () => '<div class="table" tabindex="0"><table>';
markdown.renderer.rules.table_close = () => '</table></div>';

/** Links between the manual's pages follow them. The rest of the repository is not on the site. */
function relink(html) {
  return html
    .replace(/<a href="\.\.\/[^"]*">(.*?)<\/a>/gs, '$1')
    .replace(/(<a href="[\w./-]+)\.md\b/g, '$1.html');
}

/** On a narrow screen the cells of a row stand under each other, each with its column's name. */
function withColumnNames(table) {
  const names = [...table.matchAll(/<th(?: [^>]*)?>(.*?)<\/th>/gs)].map(([, name]) => textOf(name));
  let at = 0;
  return table.replace(/<td(?=[ >])/g, (tag) => {
    const name = names[at++ % names.length];
    return name && names.length > 2 ? `${tag} data-column="${escapeHtml(name)}"` : tag;
  });
}

function render(path) {
  const html = markdown.render(readFileSync(path, 'utf8')).replace(/<table>.*?<\/table>/gs, withColumnNames);
  // Markdown's tables must have a row of headers, but an empty cell heads nothing.
  return relink(html).replaceAll('<th></th>', '<td></td>');
}

/** Its headings say more of a page of reference than its first sentence does. */
function manualPage(name) {
  const body = render(`docs/${name}`);
  const headings = body.match(/<h2>.*?<\/h2>/g) ?? [];
  return {
    ...page(`manual/${name.replace(/md$/, 'html')}`, body),
    summary: headings.map(textOf).join(' · '),
  };
}

export function manualPages() {
  const others = readdirSync('docs').filter((name) => name.endsWith('.md') && !FIRST.includes(name));
  return [...FIRST, ...others.sort()].map(manualPage);
}
