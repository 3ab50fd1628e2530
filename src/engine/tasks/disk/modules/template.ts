import { findPath } from '../../../plugins/shared/files.js';
import { toStr } from '../../../python/ops/repr.js';
import { basename } from '../../../python/stdlib/posixpath.js';
import { renderTemplate } from '../../file-actions.js';
import { DELIVERY_OPTIONS, deliver } from '../delivery.js';
import { OFF, ON, TEXT, fail, module } from '../module.js';
import { dataOf } from '../text.js';

export default module({
  options: {
    ...DELIVERY_OPTIONS,
    src: { type: 'path', required: true },
    state: TEXT,
    remote_src: OFF,
    output_encoding: { default: 'utf-8' },
    newline_sequence: TEXT,
    trim_blocks: ON,
    lstrip_blocks: OFF,
    block_start_string: TEXT,
    block_end_string: TEXT,
    variable_start_string: TEXT,
    variable_end_string: TEXT,
    comment_start_string: TEXT,
    comment_end_string: TEXT,
  },
  lacksSource: (given, { context }) =>
    !findPath(context.controller, toStr(given.get('src') ?? ''), 'templates'),
  run(args, job) {
    const { src, dest } = args;
    const { call } = job;
    if (args.state !== null) fail("'state' cannot be specified on a template");
    const path =
      findPath(call.context.controller, src, 'templates') ?? fail(`Could not find or access '${src}'`);
    const text = renderTemplate(call, src, dest, new Map(Object.entries(args)));
    return deliver({ data: dataOf(text, args.output_encoding), name: basename(src), path }, args, job);
  },
});
