// The parts of the view that no first result needs. They load when the reader turns to an example.
export { default as styles } from './extras.css';
export { fileTree } from './files.js';
export { followLink, makeLink, openLink } from './links.js';
export { panel, variablesIn } from './panels.js';
export { reveal } from './reveal.js';
export { extrasEnglish } from './strings.js';
