// The markup that pages share. Every address is relative, so the site works under any base path.
import { posix } from 'node:path';
import { escapeHtml, page, withHeadingIds } from './html.mjs';

const MENU = [
  { title: 'Guides', path: 'guides/index.html' },
  { title: 'Reference', path: 'reference.html' },
  { title: 'Playground', path: 'playground.html' },
  { title: 'Manual', path: 'manual/index.html' },
];

const address = (from, to) => posix.relative(posix.dirname(from), to);

function link(from, { path, title }) {
  const isParent = path.endsWith('/index.html') && posix.dirname(path) === posix.dirname(from);
  const current = path === from ? ' aria-current="page"' : isParent ? ' aria-current="true"' : '';
  return `<a href="${address(from, path)}"${current}>${escapeHtml(title)}</a>`;
}

/** The pages of a folder, each with a menu of the others, and a page that lists them. */
export function section(folder, title, lead, chapters) {
  const path = `${folder}/index.html`;
  const contents = chapters.map((each) => `<h2>${link(path, each)}</h2><p>${escapeHtml(each.summary)}</p>`);
  return [
    page(
      path,
      `<h1>${title}</h1><p class="lead">${lead}</p><div class="contents">${contents.join('\n')}</div>`,
    ),
    ...chapters.map((chapter) => ({
      ...chapter,
      body: `<div class="chapter">
<article>${withHeadingIds(chapter.body)}</article>
<nav aria-label="${title}"><b>${title}</b>${chapters.map((each) => link(chapter.path, each)).join('\n')}</nav>
</div>`,
    })),
  ];
}

export function layout({ path, title, summary, body, runsPlugins }) {
  const to = (target) => address(path, target);
  const plugins = runsPlugins ? ` data-javascript data-python="${to('pyodide')}/"` : '';
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)} · jinja-live</title>
<meta name="description" content="${escapeHtml(summary)}">
<link rel="icon" href="${to('assets/icon.svg')}">
<link rel="stylesheet" href="${to('assets/site.css')}">
<script type="module" src="${to('jinja-live/jinja-live.js')}" blocking="render" data-upgrade="pre"${plugins}></script>
</head>
<body>
<header>
<a class="skip" href="#content">Skip to the content</a>
<a class="name" href="${to('index.html')}"><img src="${to('assets/icon.svg')}" alt="" width="26" height="26">jinja-live</a>
<nav aria-label="Site">${MENU.map((item) => link(path, item)).join('\n')}</nav>
</header>
<main id="content">
${body}
</main>
<footer class="caption">jinja-live is free software under the MIT licence. It is not affiliated with Ansible or Jinja.</footer>
</body>
</html>
`;
}
