import controlsPath from 'chunk:./controls.js';
import { chunk } from '../client/chunks.js';

export const loadControls = chunk(controlsPath, () => import('./controls.js'));
