import { memberOf, method } from '../../types/function.js';
import type { Members } from '../../types/function.js';
import { str } from '../../types/signature.js';
import type { Value } from '../../types/value.js';
import { DEFAULT_DAY, LAST_INSTANT, MIDNIGHT, checkRange, checkTime } from './calendar.js';
import type { TimeOfDay } from './calendar.js';
import { readTime, writeTime } from './iso-format.js';
import { TIME_MEMBERS, Temporal, replaced, timeChanges } from './temporal.js';
import type { TimeZone } from './timezone.js';

export class Time extends Temporal {
  constructor(time: TimeOfDay, tzinfo: TimeZone | null = null, fold = 0) {
    checkTime(time);
    checkRange('fold', fold, 0, 1);
    super({ ...time, ...DEFAULT_DAY }, tzinfo, fold);
  }

  get typeName(): string {
    return 'time';
  }

  isoformat(timespec?: string): string {
    return writeTime(this.wall, this.tzinfo, timespec);
  }

  override repr(): string {
    const zone = this.tzinfo ? `, tzinfo=${this.tzinfo.repr()}` : '';
    return `datetime.time(${this.timeArguments()}${zone}${this.fold ? ', fold=1' : ''})`;
  }

  override attribute(name: string): Value | undefined {
    return memberOf(MEMBERS, this, name);
  }

  override toPlain(): string {
    return this.isoformat();
  }
}

const MEMBERS: Members<Time> = {
  ...TIME_MEMBERS,
  min: () => new Time(MIDNIGHT),
  max: () => new Time(LAST_INSTANT),
  isoformat: method({ timespec: str.optional() }, (self: Time, { timespec }) => self.isoformat(timespec)),
  replace: method(timeChanges, (self: Time, changes) => new Time(...replaced(self, changes))),
  fromisoformat: method({ text: str }, (_, { text }) => new Time(...readTime(text.replace(/^T/, '')))),
};
