import { reserveString } from '../../core/budget.js';
import { OnDemand } from '../../core/on-demand.js';
import { percentFormatting } from '../ops/operators.js';
import { repr, toStr } from '../ops/repr.js';
import { getItem, getSlice } from '../ops/subscript.js';
import { StrSubclass, joinStrings, plainStr, repeat, replaceEach } from './str.js';
import type { BinaryOperator, Value } from './value.js';

const methods = new OnDemand(() => import('./markup-methods.js'));

const ENTITIES: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', "'": '#39', '"': '#34' };

/** markupsafe's Markup: text that is safe in HTML, and that escapes whatever is joined to it. */
export class Markup extends StrSubclass {
  constructor(readonly text: string) {
    super();
  }

  get typeName(): string {
    return 'Markup';
  }

  override repr(): string {
    return `Markup(${repr(this.text)})`;
  }

  override attribute(name: string): Value | undefined {
    return methods.get().markupAttribute(this, name);
  }

  override item(key: Value): Value | undefined {
    const character = getItem(this.text, key);
    return character === undefined ? undefined : new Markup(character as string);
  }

  override slice(start: Value, stop: Value, stride: Value): Value {
    return new Markup(getSlice(this.text, start, stop, stride) as string);
  }

  override operate(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    if (operator === '%' && !reflected)
      return new Markup(
        percentFormatting
          .get()
          .percentFormat(this.text, other, (value, text) =>
            value instanceof Markup ? text : escape(text).text,
          ),
      );
    if (operator === '*' && (typeof other === 'bigint' || typeof other === 'boolean'))
      return new Markup(repeat(this.text, Number(other)));
    if (operator !== '+' || typeof plainStr(other) !== 'string') return undefined;
    const parts = [this.text, escape(other).text];
    return new Markup(joinStrings(reflected ? parts.reverse() : parts));
  }
}

/** markupsafe's `escape`: any value as text that is safe in HTML. Markup is safe already. */
export function escape(value: Value): Markup {
  if (value instanceof Markup) return value;
  const text = replaceEach(toStr(value), /[&<>'"]/g, (character) => `&${ENTITIES[character]};`);
  reserveString(text.length);
  return new Markup(text);
}
