// Narrows the reference as the reader types, opens the entry that the address names, and starts its examples.
const form = document.querySelector('#search');
const list = document.querySelector('#entries');
const count = document.querySelector('#count');

const entries = Array.from(list.children, (element) => ({
  element,
  names: element.dataset.names.split(' '),
  text: `${element.id} ${element.dataset.names} ${element.querySelector('.about').textContent}`.toLowerCase(),
}));

/** An exact name comes first, then a name that starts with the query, then one that holds it. */
function rank({ names }, query) {
  const name = query.split('.').at(-1);
  if (names.includes(name)) return 0;
  if (names.some((each) => each.startsWith(name))) return 1;
  return names.some((each) => each.includes(name)) ? 2 : 3;
}

function search() {
  const query = form.elements.q.value.trim().toLowerCase();
  const words = query.split(/\s+/);
  const found = entries
    .filter(({ element }) => element.id.startsWith(form.elements.kind.value))
    .filter(({ text }) => words.every((word) => text.includes(word)))
    .sort((a, b) => rank(a, query) - rank(b, query))
    .map(({ element }) => element);
  for (const { element } of entries) element.hidden = !found.includes(element);
  for (const [at, element] of found.entries()) {
    if (list.children[at] !== element) list.children[at].before(element);
  }
  count.textContent = found.length ? `${found.length} of ${entries.length}` : 'Nothing matches.';
  return found;
}

function showExamples(entry) {
  const waiting = entry.querySelector('noscript');
  if (waiting) waiting.outerHTML = waiting.textContent;
}

function followAddress() {
  const entry = entries.find(({ element }) => `#${element.id}` === location.hash)?.element;
  if (!entry) return;
  if (entry.hidden) {
    form.reset();
    search();
  }
  entry.open = true;
  entry.scrollIntoView();
}

form.addEventListener('input', search);
form.addEventListener('submit', (event) => {
  event.preventDefault();
  const [best] = search();
  if (best) best.open = true;
});
list.addEventListener('toggle', ({ target }) => showExamples(target), { capture: true });
addEventListener('hashchange', followAddress);

form.hidden = false;
form.elements.q.value ||= new URLSearchParams(location.search).get('q') ?? '';
search();
followAddress();
list.querySelectorAll('[open]').forEach(showExamples);
