import { upgrade } from 'jinja-live';

upgrade('pre');
