import { step } from '../core/budget.js';
import { attempt, failWith } from '../core/errors.js';
import type { Place, Source } from '../core/source.js';
import { didYouMean } from '../core/spelling.js';
import { literalOrText } from '../plugins/shared/literal-eval.js';
import { split } from '../python/stdlib/shlex.js';
import { Dict } from '../python/types/dict.js';
import { strip } from '../python/types/str.js';
import { withPlace } from '../runtime/faults.js';
import type { Warnings } from '../runtime/warnings.js';
import { addHosts } from './host-names.js';
import type { Group, Inventory } from './inventory.js';
import { setPlaceOfKey } from './places.js';
import { withTemplates } from './templates.js';

const HEADING = /^\[([^:\]\s]+)(?::(\w+))?\]\s*(?:#.*)?$/;
/** Quoted and escaped text, and a comment, which may start in the middle of a word. */
const QUOTED_OR_COMMENT = /'[^']*'|"(?:[^"\\]|\\.)*"|\\.|(#.*)/g;

function refuse(message: string, hint?: string, place?: Place): never {
  failWith('invalid-inventory', message, hint, place);
}

/** Sets a `name=value`. The value is Python's if it is a literal of Python's: `True` is a boolean, and `true` is text. */
function setPair(variables: Dict, pair: string, place: Place, hint: string): void {
  const equals = pair.indexOf('=');
  if (equals < 0) refuse(`'${pair}' is not a name=value pair.`, hint, place);
  const name = strip(pair.slice(0, equals));
  const within = { source: place.source, offset: place.offset + equals + 1 };
  variables.set(name, withTemplates(literalOrText(strip(pair.slice(equals + 1))), within));
  setPlaceOfKey(variables, name, place);
}

class IniReader {
  private group: Group;
  private kind = 'hosts';
  private groupVariables = new Dict();
  /** Groups that are named before their own section, with the parents that wait for them. */
  private readonly undeclared = new Map<string, { place: Place; parents: Group[] }>();

  constructor(
    private readonly inventory: Inventory,
    private readonly origin: Dict,
    private readonly warnings: Warnings,
  ) {
    this.group = inventory.addGroup('ungrouped');
  }

  read(source: Source): void {
    for (const { 0: written, index } of source.text.matchAll(/[^\s\ufeff][^\r\n]*/g)) {
      const place = { source, offset: index };
      step();
      try {
        if (!/^[#;]/.test(written)) this.readLine(written.trimEnd(), place);
      } catch (error) {
        throw withPlace(error, place);
      }
    }
    this.endSection();
    for (const [name, { place }] of this.undeclared) {
      const hint =
        didYouMean(name, this.inventory.groups.keys()) ?? `Add a line [${name}], even with no hosts.`;
      refuse(`There is no group '${name}'.`, hint, place);
    }
  }

  private readLine(line: string, place: Place): void {
    const heading = HEADING.exec(line);
    if (heading) this.startSection(heading[1], heading[2] ?? 'hosts', place);
    else if (/^\[.*\](\s*;.*)?$/.test(line))
      refuse(`${line} is not a section.`, 'Write [web], [web:vars] or [web:children], with no spaces.');
    else if (this.kind === 'hosts') this.readHost(line, place);
    else if (this.kind === 'children') this.readChild(line, place);
    else this.readVariable(line, place);
  }

  private readVariable(line: string, place: Place): void {
    setPair(this.groupVariables, line, place, 'A :vars section has one name=value on each line.');
    const written = strip(line.slice(line.indexOf('=') + 1));
    if (/\s[#;]\s/.test(written) && literalOrText(written) === written)
      this.warnings.add(
        `Ansible takes the comment for part of the value in: ${line}`,
        'Put it on a line of its own.',
      );
  }

  private startSection(name: string, kind: string, place: Place): void {
    const { inventory, undeclared } = this;
    if (!['hosts', 'vars', 'children'].includes(kind))
      refuse(`A section cannot end in ':${kind}'.`, `Write [${name}:vars] or [${name}:children].`);
    this.endSection();
    if (kind === 'vars' && !inventory.groups.has(name) && !undeclared.has(name))
      undeclared.set(name, { place, parents: [] });
    this.group = inventory.addGroup(name);
    this.kind = kind;
    if (kind === 'vars') return;
    for (const parent of undeclared.get(name)?.parents ?? []) inventory.addChild(parent, this.group);
    undeclared.delete(name);
  }

  private endSection(): void {
    if (this.kind !== 'vars') return;
    this.inventory.addGroupVariables(this.group, this.groupVariables);
    this.groupVariables = new Dict();
  }

  private readHost(line: string, { source, offset }: Place): void {
    const code = line.replace(QUOTED_OR_COMMENT, (whole, comment) => (comment ? '' : whole));
    const [name, ...pairs] = attempt(() => split(code)) ?? refuse('A quote on this line is not closed.');
    if (name === '---' || /[^:]:$/.test(name))
      refuse(`'${name}' is not a host.`, 'An inventory in YAML needs a name that ends in .yml.');
    const variables = new Dict();
    for (const pair of pairs) {
      const place = {
        source,
        offset: offset + Math.max(0, line.indexOf(pair.split('=', 1)[0], name.length)),
      };
      setPair(variables, pair, place, 'Write one host on each line, and put a value with spaces in quotes.');
    }
    for (const host of addHosts(this.inventory, name, this.group, this.origin))
      this.inventory.addHostVariables(host, variables);
  }

  private readChild(line: string, place: Place): void {
    const [, name] =
      /^([^:\]\s]+)\s*(?:#.*)?$/.exec(line) ??
      refuse(`'${line}' is not the name of a group.`, 'A :children section has one group on each line.');
    const child = this.inventory.groups.get(name);
    if (child) return this.inventory.addChild(this.group, child);
    const waiting = this.undeclared.get(name) ?? { place, parents: [] };
    waiting.parents.push(this.group);
    this.undeclared.set(name, waiting);
  }
}

export function readIniInventory(
  inventory: Inventory,
  source: Source,
  origin: Dict,
  warnings: Warnings,
): void {
  new IniReader(inventory, origin, warnings).read(source);
}
