import { checkLimit, nested } from '../core/budget.js';
import { toStr } from '../python/ops/repr.js';
import { decode } from '../python/stdlib/codecs.js';
import { dumps } from '../python/stdlib/json/dumps.js';
import { Bytes } from '../python/types/bytes.js';
import { Dict } from '../python/types/dict.js';
import { strLength } from '../python/types/str.js';
import type { PyObject, Value } from '../python/types/value.js';
import { DeferredJinja } from '../runtime/deferred.js';
import { HOST } from './host.js';
import { has } from './outcome.js';
import type { Outcome } from './outcome.js';

const WIDTH = 80;
const NEVER_SHOWN = ['failed', 'skipped', 'exception', 'failed_when_suppressed_exception'];
const NOT_SHOWN_BY_DEBUG = /^(changed|ansible_loop|ansible_(loop|index)_var|skip_reason)$/;
const CENSORED =
  "the output has been hidden due to the fact that 'no_log: true' was specified for this result";

type Count = 'ok' | 'changed' | 'unreachable' | 'failed' | 'skipped' | 'rescued' | 'ignored';

/** Keys are sorted as the text that they are printed as, and Ansible's internal ones are left out. */
function withTextKeys(value: Value): Value {
  if (Array.isArray(value)) return nested(() => value.map(withTextKeys));
  if (!(value instanceof Dict)) return value;
  const keyText = (key: Value): string => (typeof key === 'boolean' ? String(key) : toStr(key));
  const shown = value.entries().filter(([key]) => !toStr(key).startsWith('_ansible_'));
  return nested(() => new Dict(shown.map(([key, item]) => [keyText(key), withTextKeys(item)])));
}

function asText(value: PyObject): Value {
  if (value instanceof DeferredJinja) return value.source.text;
  if (value instanceof Bytes) return decode(value, 'utf-8', 'replace');
  return (value.attribute?.('isoformat') as PyObject | undefined)?.call?.([]) ?? value.str();
}

function json(value: Dict, isIndented: boolean): string {
  return dumps(withTextKeys(value), {
    indent: isIndented ? 4 : null,
    sortKeys: true,
    ensureAscii: false,
    fallback: asText,
  });
}

function shownPart({ result, style }: Outcome): Dict {
  const entries = result.entries().filter(([key]) => !NEVER_SHOWN.includes(toStr(key)));
  if (style !== 'debug') return new Dict(entries);
  if (result.has('msg')) return new Dict(entries.filter(([key, value]) => key === 'msg' && value !== null));
  return new Dict(entries.filter(([key]) => !NOT_SHOWN_BY_DEBUG.test(toStr(key))));
}

/** What `ansible-playbook` prints. */
export class Report {
  text = '';
  private readonly counts: Record<Count, number> = {
    ok: 0,
    changed: 0,
    unreachable: 0,
    failed: 0,
    skipped: 0,
    rescued: 0,
    ignored: 0,
  };

  line(text: string): void {
    checkLimit('output', this.text.length + text.length);
    this.text += `${text}\n`;
  }

  banner(title: string): void {
    this.line(`${this.text && '\n'}${title} ${'*'.repeat(Math.max(3, WIDTH - 1 - strLength(title)))}`);
  }

  count(what: Count, change = 1): void {
    this.counts[what] += change;
  }

  /** The line for a task, or with a `label` for one item of its loop. */
  outcome(outcome: Outcome, isCensored: boolean, label?: string): void {
    const item = label === undefined ? '' : `(item=${isCensored ? '(censored due to no_log)' : label})`;
    const subject = `[${HOST}]${item && ` => ${item}`}`;
    if (has(outcome, 'skipped')) return this.line(`skipping: ${subject}${item && ' '}`);
    if (outcome.notRun)
      return this.line(`not run: ${subject}${isCensored ? '' : ` => ${json(outcome.notRun, true)}`}`);
    const isVerbose = !isCensored && outcome.style !== undefined && !outcome.fault;
    const details = (): string =>
      json(
        isCensored
          ? Dict.of({
              censored: CENSORED,
              ...(outcome.style !== 'debug' && { changed: has(outcome, 'changed') }),
            })
          : shownPart(outcome),
        isVerbose,
      );
    if (has(outcome, 'failed'))
      this.line(`${item ? `failed: [${HOST}] ${item}` : `fatal: [${HOST}]: FAILED!`} => ${details()}`);
    else
      this.line(
        `${has(outcome, 'changed') ? 'changed' : 'ok'}: ${subject}${isVerbose ? ` => ${details()}` : ''}`,
      );
  }

  recap(): void {
    this.banner('PLAY RECAP');
    const counts = Object.entries(this.counts).map(([name, count]) => `${name}=${String(count).padEnd(4)}`);
    if (Object.values(this.counts).some(Boolean)) this.line(`${HOST.padEnd(26)} : ${counts.join(' ')}`);
  }
}
