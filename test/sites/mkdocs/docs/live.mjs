import { upgrade } from './jinja-live/jinja-live.js';

upgrade('pre');
