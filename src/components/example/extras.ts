// The parts of the view that no first result needs. They load when the reader turns to an example.
export { default as styles } from '../parts/extras.css';
export { diskTree, fileTree } from '../parts/files.js';
export { followLink, makeLink, openLink } from './links.js';
export { panel } from '../parts/panels.js';
export { reveal } from './reveal.js';
export { extrasEnglish } from '../../present/strings/extras.js';
