// For @custom-elements-manifest/analyzer, which reads the element's doc comments.
const BUILT = 'dist/jinja-live.js';

/** The manifest describes what is published: the built file and the public members. */
const published = {
  name: 'published',
  packageLinkPhase({ customElementsManifest: { modules } }) {
    const [module] = modules;
    const element = module.declarations.find(({ tagName }) => tagName);
    const declaration = { name: element.name, module: BUILT };
    element.members = element.members.filter(({ privacy }) => !privacy);
    module.path = BUILT;
    module.exports = [
      { kind: 'js', name: element.name, declaration },
      { kind: 'custom-element-definition', name: element.tagName, declaration },
    ];
  },
};

export default {
  globs: ['src/components/example/jinja-live.ts'],
  outdir: 'dist',
  litelement: true,
  packagejson: false,
  plugins: [published],
};
