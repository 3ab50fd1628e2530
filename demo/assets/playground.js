const playground = document.querySelector('#playground');
const form = document.querySelector('#add-file');

await customElements.whenDefined('jinja-live');
form.hidden = false;
form.addEventListener('submit', (event) => {
  event.preventDefault();
  const name = form.elements['file-name'].value.trim();
  if (name) playground.files = { [name]: '', ...playground.files };
  form.reset();
});
