import { createEngine } from '../../../src/engine/index.js';

export const engine = createEngine({ python: true, limits: { time: 120_000 } });

/** The files for filters that are given as the inside of a dict. `head` is the code above them. */
export const filters = (entries, head = '') => ({
  'filter_plugins/mine.py': `${head}\nclass FilterModule:\n    def filters(self):\n        return {${entries}}\n`,
});

/** The files for a lookup named `mine`, from the lines of its `run`. */
export const lookup = (body, head = '') => ({
  'lookup_plugins/mine.py': `from ansible.plugins.lookup import LookupBase\n${head}
class LookupModule(LookupBase):
    def run(self, terms, variables=None, **options):
        ${body.replaceAll('\n', '\n        ')}\n`,
});
