import { interpreterFor } from '../../pyodide/index.js';
import { any, filter, truthy, unsupported } from '../kit.js';

const JC_WHEEL = /(^|[\\/])jc-[^\\/]*\.whl$/;

/**
 * Parses the output of a command, or a file, with the Python library jc. It needs Python and jc's wheel.
 * @given {"python": true}
 * @example 'colour = teal' | community.general.jc('kv') => {'colour': 'teal'}
 */
export const jc = filter(
  'jc',
  { data: any, parser: any, quiet: truthy.default(true), raw: truthy.default(false) },
  ({ data, parser, quiet, raw }, context) => {
    if (!context.controller.python?.wheels?.some((wheel) => JC_WHEEL.test(wheel))) {
      unsupported(
        'community.general.jc needs Python and the library jc.',
        "Get its wheel with 'pip download --no-deps jc', and give its URL in the engine option python: { wheels }, in the element's attributes python and python-wheels, or to --wheel.",
      );
    }
    return interpreterFor(context.controller, 'jc').askFor(context, 'jc', data, parser, quiet, raw);
  },
);
