// Modules that need a machine are not run, but two of them can show the file that they would write.
import { strictBoolean } from '../plugins/shared/boolean.js';
import { findFile, findPath } from '../plugins/shared/files.js';
import { checkDelimiters, renderTemplateFile } from '../plugins/shared/template-file.js';
import { repr, toStr } from '../python/ops/repr.js';
import { dumps } from '../python/stdlib/json/dumps.js';
import { basename } from '../python/stdlib/posixpath.js';
import { Dict } from '../python/types/dict.js';
import type { Value } from '../python/types/value.js';
import { finalize } from '../runtime/finalize.js';
import { defaultSyntax } from '../syntax/options.js';
import type { SyntaxOptions } from '../syntax/options.js';
import { evaluateArguments, refuseArguments } from './arguments.js';
import type { Args, Call } from './arguments.js';
import { outcome } from './outcome.js';
import type { Outcome } from './outcome.js';

export function notRun(call: Call, args = evaluateArguments(call), file?: Outcome['file']): Outcome {
  return outcome({}, { notRun: new Dict(args), file });
}

function syntaxOf(args: Args): Partial<SyntaxOptions> {
  const syntax: Record<string, string | boolean> = {};
  for (const [name, value] of args) {
    if (value === null || !Object.hasOwn(defaultSyntax, name)) continue;
    if (name.endsWith('_blocks')) syntax[name] = strictBoolean(value);
    else if (name.endsWith('_string')) syntax[name] = toStr(value);
    else if (name === 'newline_sequence') {
      const newline = (syntax[name] = toStr(value).replace('\\r', '\r').replace('\\n', '\n'));
      if (!/^(\r\n?|\n)$/.test(newline)) refuseArguments('newline_sequence must be \\n, \\r or \\r\\n.');
    }
  }
  checkDelimiters(syntax);
  return syntax;
}

export function renderTemplate({ context }: Call, path: string, destination: string, args: Args): string {
  const source = findFile(context.controller, path, 'templates');
  const rendered = renderTemplateFile(context, source, { path, destination, syntax: syntaxOf(args) });
  return toStr(finalize(rendered) ?? '');
}

/** What `copy` writes for its `content`. */
export function contentText(content: Value): string {
  return content instanceof Dict || Array.isArray(content) ? dumps(content) : toStr(content);
}

function template(call: Call): Outcome {
  const { context } = call;
  const args = evaluateArguments(call);
  if (!args.has('src') || !args.has('dest')) return notRun(call, args);
  const [path, destination] = ['src', 'dest'].map((name) => toStr(args.get(name) ?? ''));
  // Documentation often shows the task alone.
  if (!findPath(context.controller, path, 'templates')) {
    if (context.controller.files.size > 0 || context.controller.moreFiles)
      context.warn(`There is no template ${repr(path)}.`, 'Add it to the files to see what it gives.');
    return notRun(call, args);
  }
  return notRun(call, args, {
    path: destination.endsWith('/') ? destination + basename(path) : destination,
    content: renderTemplate(call, path, destination, args),
  });
}

function copy(call: Call): Outcome {
  const args = evaluateArguments(call);
  const [content = null, destination = null] = [args.get('content'), args.get('dest')];
  if (content === null || destination === null) return notRun(call, args);
  return notRun(call, args, { path: toStr(destination), content: contentText(content) });
}

export function withoutDisk(call: Call): Outcome {
  const { module } = call.task;
  return (module === 'template' ? template : module === 'copy' ? copy : notRun)(call);
}
