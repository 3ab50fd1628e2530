// What the `template` lookup and the `template` module share.
import { Deferred } from '../../runtime/deferred.js';
import { defaultSyntax } from '../../syntax/options.js';
import type { SyntaxOptions } from '../../syntax/options.js';
import { Dict, unsupported, valueError } from '../kit.js';
import type { Context, Source, Value } from '../kit.js';
import { absolutePath } from './files.js';

class RunDate extends Deferred {
  evaluate(context: Context): Value {
    return context.callPlugin('function', 'now', []);
  }
}

class MachineFact extends Deferred {
  evaluate(): never {
    unsupported('template_host, template_uid and template_mtime describe a real machine and its files.');
  }
}

export function checkDelimiters(syntax: Partial<SyntaxOptions>): void {
  const { block_start_string, variable_start_string, comment_start_string } = { ...defaultSyntax, ...syntax };
  if (new Set([block_start_string, variable_start_string, comment_start_string, '']).size < 4)
    valueError('the start strings must not be empty, and must differ from each other');
}

interface TemplateCall {
  /** The file's name as it was asked for. */
  path: string;
  destination?: string;
  syntax: Partial<SyntaxOptions>;
  variables?: Dict | null;
}

export function renderTemplateFile(context: Context, source: Source, call: TemplateCall): Value {
  const variables = Dict.of({
    template_path: call.path,
    template_fullpath: absolutePath(source.name),
    template_destpath: call.destination ?? null,
    template_run_date: new RunDate(),
    template_host: new MachineFact(),
    template_uid: new MachineFact(),
    template_mtime: new MachineFact(),
  });
  for (const [name, value] of call.variables?.entries() ?? []) variables.set(name, value);
  const includePrefix = source.name.slice(0, source.name.lastIndexOf('/') + 1);
  return context.withVariables(variables).evaluate({ ...source, includePrefix }, 'template', call.syntax);
}
