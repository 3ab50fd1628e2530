import { bySpec } from '../ansible-utils/argument-spec.js';
import { Dict, Fault, checkLimit, filter, isTruthy, repr, splitLines, step, str } from '../kit.js';
import type { Value } from '../kit.js';
import { readParserFile } from './parser-file.js';
import { FINAL_STATES, readMachine } from './textfsm-template.js';
import type { Column, Machine, Rule } from './textfsm-template.js';

/** What one column holds of the record that is being built. */
class Cell {
  private latest: string | null = null;
  private items: Value[] = [];

  constructor(readonly column: Column) {}

  has(option: string): boolean {
    return this.column.options.includes(option);
  }

  get value(): Value {
    step(1 + this.items.length);
    return this.has('List') ? [...this.items] : this.latest;
  }

  /** Options act in the order written, so `Required,List` asks for the latest match and not for the list. */
  get isMissing(): boolean {
    const { options } = this.column;
    if (!this.has('Required')) return false;
    return !isTruthy(options.indexOf('List') < options.indexOf('Required') ? this.value : this.latest);
  }

  assign(text: string | null): void {
    this.latest = text;
    if (!this.has('List')) return;
    const named = text === null ? undefined : this.column.pattern.match(text)?.namedGroups();
    checkLimit('list', this.items.push(named?.length ? new Dict(named) : text));
  }

  clear(evenFilldown: boolean): void {
    if (evenFilldown || !this.has('Filldown')) [this.latest, this.items] = [null, []];
  }
}

/** The records so far, and the one that is being built. */
class Table {
  readonly records: Dict[] = [];
  private readonly cells: Map<string, Cell>;
  private size = 0;

  constructor(columns: Machine['columns']) {
    this.cells = new Map(Array.from(columns, ([name, column]) => [name, new Cell(column)]));
  }

  assign(name: string, text: string | null): void {
    const cell = this.cells.get(name);
    cell?.assign(text);
    if (!text || !cell?.has('Fillup')) return;
    for (let at = this.records.length - 1; at >= 0 && !isTruthy(this.records[at].require(name)); at--)
      this.records[at].set(name, text);
  }

  clear(evenFilldown = false): void {
    step(this.cells.size);
    for (const cell of this.cells.values()) cell.clear(evenFilldown);
  }

  record(): void {
    const cells = [...this.cells.values()];
    if (cells.some((cell) => cell.isMissing)) return this.clear();
    const values = cells.map((cell) => cell.value);
    if (!values.some((value) => value === '' || isTruthy(value))) return;
    checkLimit('output', (this.size += values.length));
    this.records.push(new Dict(cells.map(({ column }, at) => [column.name, values[at] ?? ''])));
    this.clear();
  }
}

/** Gives a line to a state's rules, and gives the next state if it changes. */
function feed(line: string, rules: readonly Rule[], table: Table): string | undefined {
  for (const { pattern, lineAction, recordAction, target, place } of rules) {
    const match = pattern.match(line);
    if (!match) continue;
    for (const [name, text] of match.namedGroups()) table.assign(name, text);
    if (recordAction === 'Record') table.record();
    else if (recordAction?.startsWith('Clear')) table.clear(recordAction === 'Clearall');
    if (lineAction === 'Error') {
      const message = `This rule refuses the line ${repr(line)}${target ? `: ${target}` : '.'}`;
      throw new Fault('runtime-error', message, undefined, place);
    }
    if (lineAction !== 'Continue') return target;
  }
  return undefined;
}

function run({ columns, states }: Machine, text: string): Dict[] {
  const table = new Table(columns);
  let state = 'Start';
  for (const line of splitLines(text)) {
    step();
    state = feed(line, states.get(state) ?? [], table) ?? state;
    if (FINAL_STATES.includes(state)) break;
  }
  if (state !== 'End' && !states.has('EOF')) table.record();
  return table.records;
}

/**
 * Parses a device's output into a list of dicts, by a TextFSM template in a file.
 * @given {"files": {"arp.textfsm": "Value IP (\\S+)\nValue PORT (\\S+)\n\nStart\n  ^${IP} on ${PORT} -> Record\n"}}
 * @example '192.0.2.7 on eth1' | ansible.netcommon.parse_cli_textfsm('arp.textfsm') => [{'IP': '192.0.2.7', 'PORT': 'eth1'}]
 */
export const parseCliTextfsm = bySpec(
  filter('parse_cli_textfsm', { value: str, template: str }, ({ value, template }, context) =>
    run(readMachine(readParserFile(context, template)), value),
  ),
);
