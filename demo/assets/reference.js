// Narrows the reference as the reader types, opens the entry that the address names, and starts its examples.
import MiniSearch from './minisearch.js';

const form = document.querySelector('#search');
const list = document.querySelector('#entries');
const count = document.querySelector('#count');

const entries = Array.from(list.children, (element, id) => ({
  id,
  element,
  names: element.dataset.names,
  collection: element.id,
  keywords: element.dataset.keywords,
  about: element.querySelector('.about').textContent,
}));

const FILLERS = new Set('a an the of to in from for by with is how do i my and or'.split(' '));
const index = new MiniSearch({
  fields: ['names', 'keywords', 'about', 'collection'],
  // "duplicate" should find "duplicates", and "merging" should find "merge".
  processTerm: (term) =>
    !FILLERS.has(term.toLowerCase()) && term.toLowerCase().replace(/(?<=\w{3})(ing|es|[es])$/, ''),
  searchOptions: {
    boost: { names: 3, keywords: 4 },
    // What needs no collection is the likelier answer.
    boostDocument: (id) => (entries[id].collection.includes('ansible.builtin') ? 2 : 1),
    prefix: true,
  },
});
index.addAll(entries);

/** An exact name comes first. A typo is allowed for only if nothing else matches. */
function matches(query) {
  const withAll = index.search(query, { combineWith: 'AND' });
  const found = withAll.length > 0 ? withAll : index.search(query, { combineWith: 'AND', fuzzy: 0.25 });
  const name = query.split('.').at(-1);
  const isNamed = ({ names, collection }) =>
    names.split(' ').includes(name) && collection.includes(query.slice(0, -name.length));
  const isMeant = ({ keywords }) =>
    keywords
      .toLowerCase()
      .split(', ')
      .some((each) => each.startsWith(query));
  const ranked = found.map(({ id }) => entries[id]);
  return [...new Set([...entries.filter(isNamed), ...ranked.filter(isMeant), ...ranked])];
}

/** Here the page has the one switch, as it also decides which entries there are. */
function followDialect(example) {
  example.dialectSwitch = 'off';
  example.dialect = form.elements.dialect.value;
}

function search() {
  const query = form.elements.q.value.trim().toLowerCase();
  const found = (query ? matches(query) : entries)
    .filter(({ element }) => element.id.startsWith(form.elements.kind.value))
    .filter(({ element }) => element.dataset.dialects.includes(form.elements.dialect.value))
    .map(({ element }) => element);
  list.querySelectorAll('jinja-live').forEach(followDialect);
  for (const { element } of entries) element.hidden = !found.includes(element);
  for (const [at, element] of found.entries()) {
    if (list.children[at] !== element) list.children[at].before(element);
  }
  count.textContent = found.length ? `${found.length} of ${entries.length}` : 'Nothing matches.';
  return found;
}

/** The address holds the search and the open entry, so that a reload and Back bring them back. */
function keepInAddress(hash = location.hash) {
  const query = new URLSearchParams([...new FormData(form)].filter(([, value]) => value));
  history.replaceState(null, '', `${location.pathname}${query.size ? `?${query}` : ''}${hash}`);
}

function showExamples(entry) {
  const waiting = entry.querySelector('noscript');
  if (waiting) waiting.outerHTML = waiting.textContent;
  entry.querySelectorAll('jinja-live').forEach(followDialect);
}

function followAddress() {
  const entry = entries.find(({ element }) => `#${element.id}` === location.hash)?.element;
  if (!entry) return;
  if (entry.hidden) {
    form.reset();
    search();
    keepInAddress();
  }
  entry.open = true;
  entry.scrollIntoView();
}

form.addEventListener('input', () => {
  search();
  keepInAddress(document.getElementById(location.hash.slice(1))?.hidden ? '' : undefined);
});
form.addEventListener('submit', (event) => {
  event.preventDefault();
  const [best] = search();
  if (best) best.open = true;
});
list.addEventListener(
  'toggle',
  ({ target }) => {
    showExamples(target);
    if (target.open ? !list.hidden : location.hash === `#${target.id}`)
      keepInAddress(target.open ? `#${target.id}` : '');
  },
  { capture: true },
);
addEventListener('hashchange', followAddress);

form.hidden = false;
// The reader may have chosen the older Ansible in an example elsewhere on the site.
if (localStorage.getItem('jinja-live:dialect') === 'ansible-2.18')
  form.elements.dialect.value = 'ansible-2.18';
for (const [name, value] of new URLSearchParams(location.search))
  if (form.elements[name]) form.elements[name].value = value;
search();
followAddress();
list.querySelectorAll('[open]').forEach(showExamples);
