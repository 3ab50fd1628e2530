// Templating before ansible-core 2.19, with `jinja2_native` off: all is printed as text, and some of it is read back.
import {
  converted,
  keptAsText,
  printedText,
  unrolled,
} from '../../plugins/variants/ansible-2.18/conversion.js';
import { packs as own } from '../../plugins/variants/ansible-2.18/packs.generated.js';
import { packs as classic } from '../../plugins/variants/classic/packs.generated.js';
import { jinjaNames } from '../../plugins/variants/jinja-names.generated.js';
import { plainStr } from '../../python/types/str.js';
import type { DialectRules } from '../../runtime/dialect.js';
import { Declaration } from '../../runtime/plugin.js';
import type { PluginKind } from '../../runtime/plugin.js';
import { Entry } from '../../runtime/registry.js';
import { classicRules } from '../shared/classic.js';
import { DialectPlugins } from '../shared/plugins.js';
import { compile, compileLone } from './programs.js';
import { tasks } from './tasks.js';
import { copyData, readerFor } from './variables.js';

/** What these give is not read back as data. That holds only under their short names. */
const TEXT_FILTERS = ['string', 'to_json', 'to_nice_json', 'to_yaml', 'to_nice_yaml'];

/** Jinja's own plugins are in no collection. Ansible has its own `random` and `unique`. */
function jinjaNameIn(kind: PluginKind, name: string): string | undefined {
  const short = /^ansible\.(?:builtin|legacy)\.(?!random$|unique$)(.+)/.exec(name)?.[1];
  return jinjaNames.has(`${kind} ${short}`) ? short : undefined;
}

const plugins = new DialectPlugins(
  (kind, name) => !jinjaNameIn(kind, name),
  (kind, name, fault) => {
    const short = jinjaNameIn(kind, name);
    return short
      ? fault.with({
          hint: `Before ansible-core 2.19, Jinja's own have only their short names: write ${short}.`,
        })
      : fault;
  },
  [...classic, ...own],
);

for (const name of TEXT_FILTERS) {
  const entry = plugins.find('filter', name) as Entry;
  const declaration = new Declaration('filter', [name], {}, (...given) =>
    keptAsText(plainStr(entry.declaration.call(...given))),
  );
  plugins.add('filter', name, new Entry(() => declaration, entry.chunk));
}

export const rules: DialectRules = {
  ...classicRules,
  release: '2.18.19',
  plugins,
  tasks,
  // Ansible draws the digits anew for each run.
  omit: `__omit_place_holder__${'0'.repeat(40)}`,

  compile,
  lone: { mode: 'value', compile: compileLone },
  print: (evaluate) => (frame) => printedText(evaluate(frame)),
  captured: converted,

  missing: (marker) => marker,
  copyData,
  readerFor,
  callResult: unrolled,

  checksAllBranches: true,
};
