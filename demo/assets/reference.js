// Narrows the reference as the reader types, opens the entry that the address names, and starts its examples.
import { searchOf } from './search.js';

const form = document.querySelector('#search');
const list = document.querySelector('#entries');
const count = document.querySelector('#count');

const entries = Array.from(list.children, (element, id) => ({
  id,
  element,
  names: element.dataset.names,
  fullName: element.id,
  keywords: element.dataset.keywords,
  about: element.querySelector('.about').textContent,
}));

const matches = searchOf(entries);

/** Here the page has the one switch, as it also decides which entries there are. */
function followDialect(parent) {
  const dialect = form.elements.dialect.value || 'ansible-2.21';
  for (const part of parent.querySelectorAll('.entry [data-dialects]'))
    part.hidden = !part.dataset.dialects.includes(dialect);
  for (const example of parent.querySelectorAll('jinja-live:not([hidden])')) {
    example.dialectSwitch = 'off';
    example.dialect = dialect;
  }
}

/** The reader may have chosen the older Ansible in an example elsewhere on the site. */
function chosenDialect() {
  try {
    return localStorage.getItem('jinja-live:dialect');
  } catch {
    // The browser refuses storage.
    return null;
  }
}

function search() {
  const query = form.elements.q.value.trim().toLowerCase();
  const found = (query ? matches(query) : entries)
    .filter(({ element }) => element.id.startsWith(form.elements.kind.value))
    .filter(({ element }) => element.dataset.dialects.includes(form.elements.dialect.value))
    .map(({ element }) => element);
  followDialect(list);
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
  followDialect(entry);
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
if (chosenDialect() === 'ansible-2.18') form.elements.dialect.value = 'ansible-2.18';
for (const [name, value] of new URLSearchParams(location.search))
  if (form.elements[name]) form.elements[name].value = value;
search();
followAddress();
list.querySelectorAll('[open]').forEach(showExamples);
