// A code block as each generator writes it.
const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const lines = (code, line, between = '') =>
  code
    .split('\n')
    .map((text, at) => line(escape(text), at + 1))
    .join(between);
const numbers = (code) => lines(code, (_, number) => `${number}\n`);
const spans = (code) => lines(code, (text) => `<span class="p">${text}</span>\n`);

export const GENERATORS = {
  Markdown: (code, language) => `<pre><code class="language-${language}">${escape(code)}\n</code></pre>`,
  Sphinx: (code, language) =>
    `<div class="highlight-${language} notranslate"><div class="highlight"><pre><span></span>${lines(code, (text, number) => `<span class="linenos">${number}</span>${text}\n`)}</pre><button class="copybtn">Copy</button></div></div>`,
  'Material for MkDocs': (code, language) =>
    `<div class="language-${language} highlight"><table class="highlighttable"><tr><td class="linenos"><div class="linenodiv"><pre>${numbers(code)}</pre></div></td><td class="code"><div><pre id="__code_0"><span></span><nav class="md-code__nav"><button>Copy</button></nav><code>${spans(code)}</code></pre></div></td></tr></table></div>`,
  Docusaurus: (code, language) =>
    `<div class="language-${language} codeBlockContainer_a theme-code-block"><div class="codeBlockContent_b"><pre class="prism-code language-${language} codeBlock_c"><code class="codeBlockLines_d">${lines(code, (text) => `<span class="token-line"><span class="token plain">${text}</span><br></span>`)}</code></pre><div class="buttonGroup_e"><button>Copy</button></div></div></div>`,
  VitePress: (code, language) =>
    `<div class="language-${language} line-numbers-mode"><button class="copy"></button><span class="lang">${language}</span><pre class="shiki"><code>${lines(code, (text) => `<span class="line"><span>${text}</span></span>`, '\n')}</code></pre><div class="line-numbers-wrapper">${lines(code, (_, number) => `<span class="line-number">${number}</span><br>`)}</div></div>`,
  Jekyll: (code, language) =>
    `<div class="language-${language} highlighter-rouge"><div class="highlight"><pre class="highlight"><code>${spans(code)}</code></pre></div></div>`,
  'Jekyll with line numbers': (code, language) =>
    `<figure class="highlight"><pre><code class="language-${language}" data-lang="${language}"><table class="rouge-table"><tbody><tr><td class="gutter gl"><pre class="lineno">${numbers(code)}</pre></td><td class="code"><pre>${spans(code)}</pre></td></tr></tbody></table></code></pre></figure>`,
  Hugo: (code, language) =>
    `<div class="highlight"><pre tabindex="0"><code class="language-${language}" data-lang="${language}">${lines(code, (text, number) => `<span style="display:flex;"><span style="white-space:pre;user-select:none;">${number}</span><span>${text}\n</span></span>`)}</code></pre></div>`,
  'Hugo with a table': (code, language) =>
    `<div class="highlight"><div style="color:#f8f8f2"><table><tr><td><pre><code>${numbers(code)}</code></pre></td><td><pre><code class="language-${language}" data-lang="${language}">${spans(code)}</code></pre></td></tr></table></div></div>`,
};
