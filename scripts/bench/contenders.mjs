// Each engine's quickest ordinary way to render a new text once, and a compiled one again, with Ansible's trim_blocks.
import { Template } from '@huggingface/jinja';
import { Environment } from 'minijinja-js';
import nunjucks from 'nunjucks';
import { createEngine } from '../../dist/engine.js';

const engine = createEngine();
const minijinja = Object.assign(new Environment(), { trimBlocks: true });
const nunjucksEnvironment = new nunjucks.Environment([], { autoescape: false, trimBlocks: true });

export const ours = {
  name: 'jinja-live',
  run: async (template, vars) => (await engine.run({ template, vars })).text,
  async compile(template) {
    const compiled = await engine.compile(template);
    return (vars) => compiled.render(vars).text;
  },
};

export const peers = [
  {
    name: 'minijinja-js',
    run: (template, vars) => minijinja.renderStr(template, vars),
    compile(template) {
      minijinja.addTemplate('compiled', template);
      return (vars) => minijinja.renderTemplate('compiled', vars);
    },
  },
  {
    name: '@huggingface/jinja',
    run: (template, vars) => new Template(template).render(vars),
    compile(template) {
      const compiled = new Template(template);
      return (vars) => compiled.render(vars);
    },
  },
  {
    name: 'nunjucks',
    run: (template, vars) => nunjucksEnvironment.renderString(template, vars),
    compile(template) {
      const compiled = nunjucks.compile(template, nunjucksEnvironment, undefined, true);
      return (vars) => compiled.render(vars);
    },
  },
];
