import MarkdownIt from 'markdown-it';

const { escapeHtml, unescapeAll } = new MarkdownIt().utils;

export { escapeHtml };

/** The text of some HTML, on one line. */
export function textOf(html) {
  const text = html.replace(/<[^>]*>/g, '').replaceAll('\\', '\\\\');
  return unescapeAll(text).replace(/\s+/g, ' ').trim();
}

/** Gives each heading the `id` that GitHub would, so that a link to one works in both places. */
export function withHeadingIds(html) {
  return html.replace(/<(h[2-4])>(.*?)<\/\1>/gs, (_, tag, content) => {
    const id = textOf(content)
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-');
    return `<${tag} id="${id}">${content}</${tag}>`;
  });
}

/** A page, with the title and summary that its first heading and paragraph give it. */
export function page(path, body) {
  const first = (tag) => textOf(new RegExp(`<${tag}(?: [^>]*)?>(.*?)</${tag}>`, 's').exec(body)?.[1] ?? '');
  return { path, body, title: first('h1'), summary: first('p') };
}
