// Each engine's quickest ordinary way to render a new text once, and a compiled one again, with Ansible's trim_blocks.
// Each is loaded only when asked for, so that a cold start can be timed.
export const OURS = 'jinja-live';

export const loaders = {
  async [OURS]() {
    const engine = (await import('../../dist/engine.js')).createEngine();
    return {
      run: async (template, vars) => (await engine.run({ mode: 'template', template, vars })).text,
      async compile(template) {
        const compiled = await engine.compile(template, { mode: 'template' });
        return (vars) => compiled.render(vars).text;
      },
    };
  },
  async 'minijinja-js'() {
    const { Environment } = await import('minijinja-js');
    const shared = Object.assign(new Environment(), { trimBlocks: true, pycompat: true });
    return {
      run: (template, vars) => shared.renderStr(template, vars),
      compile(template, name) {
        shared.addTemplate(name, template);
        return (vars) => shared.renderTemplate(name, vars);
      },
    };
  },
  async '@huggingface/jinja'() {
    const { Template } = await import('@huggingface/jinja');
    return {
      run: (template, vars) => new Template(template).render(vars),
      compile(template) {
        const compiled = new Template(template);
        return (vars) => compiled.render(vars);
      },
    };
  },
  async nunjucks() {
    const { default: nunjucks } = await import('nunjucks');
    const environment = new nunjucks.Environment([], { autoescape: false, trimBlocks: true });
    return {
      run: (template, vars) => environment.renderString(template, vars),
      compile(template) {
        const compiled = nunjucks.compile(template, environment, undefined, true);
        return (vars) => compiled.render(vars);
      },
    };
  },
};
