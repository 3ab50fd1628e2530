import { Fault, endsRun } from '../core/errors.js';
import { NotLoaded, OnDemand } from '../core/on-demand.js';
import { lineAt, positionOf } from '../core/source.js';
import type { Place } from '../core/source.js';
import { CapturedError, MarkerError } from '../python/types/marker.js';
import type { Marker } from '../python/types/marker.js';
import type { ResultError } from '../types.js';

const invisible = new OnDemand(() => import('../core/invisible-characters.js'));

const LONGEST_MESSAGE = 2000;

/** Whatever was thrown, in the template's terms. NotLoaded is no fault, and goes on its way. */
export function toFault(error: unknown): Fault {
  if (error instanceof Fault) return error;
  if (error instanceof NotLoaded) throw error;
  // A full stack is a RangeError, or in Firefox an InternalError.
  const isTooBig = error instanceof RangeError || (error instanceof Error && error.name === 'InternalError');
  const fault = isTooBig
    ? new Fault('limit-stack', 'This is nested too deeply, or is too big, to evaluate.')
    : new Fault(
        'internal',
        'jinja-live cannot evaluate this.',
        'The fault is in jinja-live: please report it.',
      );
  fault.cause = error;
  return fault;
}

/** The error with a place, unless it has a nearer one. */
export function withPlace(error: unknown, place: Place | undefined): Fault {
  const fault = toFault(error);
  fault.place ??= place;
  return fault;
}

/** A failure as the value that Ansible carries on with. `culprit` names what failed. A limit, or a fault of ours, ends the run. */
export function toMarker(error: unknown, place?: Place, culprit?: string): Marker {
  if (error instanceof MarkerError) {
    error.marker.place ??= error.place ?? place;
    return error.marker;
  }
  const fault = toFault(error);
  if (culprit && !fault.place && fault.kind === 'runtime') fault.message = `${culprit}: ${fault.message}`;
  fault.place ??= place;
  if (endsRun(fault)) throw fault;
  return new CapturedError(fault);
}

/** A message may quote a value of any size. */
function shortened(text: string): string {
  return text.length > LONGEST_MESSAGE ? `${text.slice(0, LONGEST_MESSAGE)}…` : text;
}

function hintOf({ kind, hint, place }: Fault): string | undefined {
  const isMisread = kind === 'syntax' || kind === 'vars' || (kind === 'undefined' && !hint);
  const line = isMisread && place ? lineAt(place) : '';
  const unseen = /[\x80-\uffff]/.test(line) && invisible.get().describeInvisible(line);
  return unseen ? `This line has ${unseen}` : hint;
}

/** A fault as a result shows it. */
export function describeFault(fault: Fault): ResultError {
  const { kind, code, variable, file, library, message, place, cause } = fault;
  const hint = hintOf(fault);
  const position = place ? positionOf(place) : { source: 'template', line: 1, column: 1 };
  const error = {
    kind,
    code,
    message: shortened(message),
    ...(variable !== undefined && { variable }),
    ...(file !== undefined && { file }),
    ...(library !== undefined && { library }),
    ...(hint && { hint: shortened(hint) }),
    ...position,
  };
  // What JavaScript threw is of use in a bug report, but is not for the reader.
  if (cause) Object.defineProperty(error, 'cause', { value: cause });
  return error;
}
