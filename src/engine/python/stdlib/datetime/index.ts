export { PyDate } from './date.js';
export { DateTime } from './datetime.js';
export { Time } from './time.js';
export { TimeDelta } from './timedelta.js';
export { TimeZone, UTC } from './timezone.js';
