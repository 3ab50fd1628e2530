import { PIECE_BYTES, checkLimit, reserveMemory, step } from '../core/budget.js';
import { repr } from '../python/ops/repr.js';
import { copyIfLiteral } from '../python/types/literals.js';
import { defined } from '../python/types/marker.js';
import { joinStrings } from '../python/types/str.js';
import type { Value } from '../python/types/value.js';
import { printed } from './finalize.js';

const PIECES_PER_CHARGE = 256;

/** What a template, a macro or a block writes. One lone value keeps its type; more are joined as text. */
export class Output {
  private text = '';
  /** An end of the text, which may be empty. */
  lastPiece = '';
  private count = 0;
  private first?: Value;
  /** What came before `text`. Lists and dicts wait here, as Ansible prints them as they are at the end. */
  private held?: Value[];

  /** `mayGoUnread` is for an imported file, where an undefined value is an error only if its text is used. */
  constructor(private readonly mayGoUnread = false) {}

  write(text: string): void {
    this.text += this.lastPiece = text;
    if (++this.count % PIECES_PER_CHARGE === 0) this.chargePieces();
  }

  emit(value: Value): void {
    if (typeof value === 'string') return this.write(value);
    if (value === null) return;
    if (this.count === 0) this.first = value;
    if (++this.count % PIECES_PER_CHARGE === 0) this.chargePieces();
    if (typeof value !== 'object') this.text += this.lastPiece = repr(value);
    else {
      checkLimit(
        'list',
        (this.held ??= []).push(this.text, copyIfLiteral(this.mayGoUnread ? value : defined(value))),
      );
      this.text = this.lastPiece = '';
    }
  }

  private chargePieces(): void {
    reserveMemory(PIECES_PER_CHARGE * PIECE_BYTES);
    step();
    this.checkSize();
  }

  /** Stops a loop that writes too much while it is still running. */
  checkSize(): void {
    checkLimit('output', this.text.length);
  }

  result(): Value {
    if (this.count === 0) return null;
    if (this.count === 1 && this.first !== undefined) return this.first;
    this.checkSize();
    reserveMemory(2 * this.text.length + PIECE_BYTES * (this.count % PIECES_PER_CHARGE));
    if (!this.held) return this.text;
    let length = 0;
    const parts = [...this.held, this.text].map((part) => {
      const text = printed(part);
      checkLimit('output', (length += text.length));
      return text;
    });
    return joinStrings(parts);
  }
}
