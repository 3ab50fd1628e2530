// Turns the Markdown of docs/ into pages.
import { readFileSync, readdirSync } from 'node:fs';
import MarkdownIt from 'markdown-it';
import { page } from './html.mjs';

const FIRST = 'embedding.md';

const markdown = new MarkdownIt({ html: true });
markdown.renderer.rules.table_open = () => '<div class="table" tabindex="0"><table>';
markdown.renderer.rules.table_close = () => '</table></div>';

/** Links between the manual's pages follow them. The rest of the repository is not on the site. */
function relink(html) {
  return html
    .replace(/<a href="\.\.\/[^"]*">(.*?)<\/a>/gs, '$1')
    .replace(/(<a href="[\w./-]+)\.md\b/g, '$1.html');
}

function render(path) {
  // Markdown's tables must have a row of headers, but an empty cell heads nothing.
  return relink(markdown.render(readFileSync(path, 'utf8'))).replaceAll('<th></th>', '<td></td>');
}

export function manualPages() {
  const others = readdirSync('docs').filter((name) => name.endsWith('.md') && name !== FIRST);
  return [FIRST, ...others.sort()].map((name) =>
    page(`manual/${name.replace(/md$/, 'html')}`, render(`docs/${name}`)),
  );
}
