// Makes the reference from the catalogue.
import { catalogue } from '../../dist/catalogue.js';
import { createEngine } from '../../dist/engine.js';
import { escapeHtml, page } from './html.mjs';

const KINDS = { filter: 'Filters', test: 'Tests', lookup: 'Lookups', function: 'Functions' };

const engine = createEngine();

const prose = (text) => escapeHtml(text).replace(/`([^`]+)`/g, '<code>$1</code>');

function attributes(values) {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return given.map(([name, value]) => ` ${name}="${escapeHtml(value)}"`).join('');
}

/** HTML drops the line break after `<pre>`, so the text keeps its own. */
const slot = (name, text, fileName) =>
  `<pre${attributes({ slot: name, 'data-name': fileName })}>\n${escapeHtml(text)}</pre>`;

/** What an entry has in each of its dialects, each value once, with the attributes that say where it shows. */
function byDialect(dialects, valuesIn) {
  const shownIn = new Map();
  for (const dialect of dialects)
    for (const value of valuesIn(dialect)) {
      const key = JSON.stringify(value);
      shownIn.set(key, [...(shownIn.get(key) ?? []), dialect]);
    }
  return [...shownIn].map(([key, own]) => [
    JSON.parse(key),
    own.length < dialects.length && {
      'data-dialects': own.join(' '),
      hidden: own.includes(dialects[0]) ? undefined : '',
    },
  ]);
}

/** An example as it is written for a dialect, unless it cannot work there. */
async function fitted(example, dialect) {
  if (example.python) return [example];
  const { ok, text } = await engine.run({ mode: 'expression', ...example, dialect });
  if (!ok) return [];
  // Plain Jinja leaves a filter's items unmade until something asks for them.
  return [
    text.startsWith('<generator')
      ? { ...example, template: `${example.template} | list`, result: undefined }
      : example,
  ];
}

/** The catalogue states a result's `repr()`, and a page shows its text. */
async function statedText({ result: stated, ...input }) {
  if (stated === undefined) return undefined;
  const result = await engine.run({ mode: 'expression', ...input });
  if (result.repr !== stated) throw new Error(`${input.template} does not give ${stated}`);
  return result.text;
}

/** The site carries Pyodide, but none of the wheels that such an example needs. */
function staticExample({ template, result }) {
  return `<pre class="jinja-live-off">${escapeHtml(`{{ ${template} }}\n# => ${result}`)}</pre>
<p>This is not live here, because it needs <a href="manual/plugins.html">a Python package</a>.</p>`;
}

/** By its `id`, the element finds the reader's edits again, whichever entries are open. */
async function liveExample(example, id, where) {
  if (example.python) return staticExample(example);
  const { template, vars, files = {}, env, now, vaultPassword } = example;
  const text = await statedText(example);
  const settings = {
    id,
    ...where,
    env: env && JSON.stringify(env),
    now,
    'vault-password': vaultPassword,
    'share-url': 'playground.html',
  };
  const pinned = [
    now && `the time is ${now}`,
    ...Object.entries(env ?? {}).map((pair) => `\`${pair.join('=')}\``),
    vaultPassword && `the vault password is \`${vaultPassword}\``,
  ].filter(Boolean);
  return [
    pinned.length > 0 ? `<p class="caption">Here ${prose(pinned.join(', '))}.</p>` : '',
    `<jinja-live${attributes(settings)}>`,
    vars ? slot('vars', vars) : '',
    ...Object.entries(files).map(([name, content]) => slot('file', content, name)),
    slot('template', `{{ ${template} }}`),
    text === undefined ? '' : slot('output', text),
    '</jinja-live>',
  ].join('');
}

/** The examples wait in a `<noscript>` until the entry is opened, so that the page need not draw hundreds. */
async function entry(declared) {
  const { kind, name, aliases, collection, summary, keywords, dialects, variants = {} } = declared;
  const id = `${kind}-${collection}.${name}`;
  const inDialect = (dialect) => ({ ...declared, ...variants[dialect] });
  const examples = {};
  for (const dialect of dialects) {
    const own = inDialect(dialect).examples;
    examples[dialect] = (await Promise.all(own.map((each) => fitted(each, dialect)))).flat();
    if (examples[dialect].length === 0) throw new Error(`${id} has no example that works in ${dialect}`);
  }
  const elements = byDialect(dialects, (dialect) => examples[dialect]).map(([example, where], at) =>
    liveExample(example, `${id}-${at + 1}`, where),
  );
  const [gist] = summary.replaceAll('`', '').split(/(?<=\.) /);
  const otherNames = aliases.map((alias) => `\`${alias}\``).join(', ');
  const about = byDialect(dialects, (dialect) => [
    [inDialect(dialect).signature, inDialect(dialect).summary],
  ]).map(
    ([[signature, text], where]) => `<div class="about"${attributes(where)}>
<p><code>${escapeHtml(signature)}</code></p>
<p>${prose(text)}${otherNames && prose(` Also named ${otherNames}.`)}</p>
</div>`,
  );
  return `<details class="entry"${attributes({ id, 'data-names': [name, ...aliases].join(' '), 'data-keywords': keywords.join(', '), 'data-dialects': dialects.join(' ') })}>
<summary><code>${name}</code> <span class="gist">${escapeHtml(gist)}</span> <span class="caption">${collection} ${kind}</span></summary>
<div>
${about.join('\n')}
<noscript>${(await Promise.all(elements)).join('\n')}</noscript>
<a class="links" href="#${id}">Link to ${name}</a>
</div>
</details>`;
}

export async function referencePage() {
  const kinds = Object.entries(KINDS).map(([kind, label]) => `<option value="${kind}">${label}</option>`);
  return page(
    'reference.html',
    `<h1>Reference</h1>
<p class="lead">Every filter, test, lookup and function, each with an example that you can edit.</p>
<form id="search" class="controls" role="search" hidden>
<input name="q" type="search" aria-label="Search the reference" placeholder="A name, or a purpose such as remove duplicates" autocomplete="off" autocapitalize="off" spellcheck="false">
<select name="kind" aria-label="Kind"><option value="">All kinds</option>${kinds.join('')}</select>
<select name="dialect" aria-label="Version"><option value="">Ansible 2.19+</option><option value="ansible-2.18">Ansible ≤ 2.18</option><option value="jinja2">Plain Jinja</option></select>
</form>
<p id="count" class="caption" role="status">${catalogue.length} entries</p>
<div id="entries">
${(await Promise.all(catalogue.map(entry))).join('\n')}
</div>
<script type="module" src="assets/reference.js"></script>`,
  );
}
