import { JinjaLive, upgrade } from 'jinja-live';
import { createEngine } from 'jinja-live/engine';

const example: JinjaLive = document.createElement('jinja-live');
document.body.append(example);
await Promise.all([
  example.updateComplete,
  upgrade('pre'),
  createEngine().run({ template: example.template }),
]);
JinjaLive.setStrings({ reset: 'Herstel' });
