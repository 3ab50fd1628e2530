import { compile } from '../../../python/stdlib/re/index.js';
import { attempt } from '../../kit.js';
import { parseAddress } from '../address.js';
import type { Draft } from './types.js';

type Check = (text: string) => boolean;

const isEmail: Check = (text) => text.includes('@');
const isIpv4: Check = (text) => parseAddress(text)?.version === 4;
const isPointer: Check = (text) => /^(\/|$)/.test(text) && !/~(?![01])/.test(text);

const isHostname: Check = (text) => {
  const name = text.replace(/\.?\n?$/, '');
  return (
    name.length <= 253 && name.split('.').every((label) => /^(?!-)[-a-z\p{Nd}]{1,63}(?<!-)$/iu.test(label))
  );
};

const isDate: Check = (text) =>
  /^(?!0000)\d{4}-\d\d-\d\d$/.test(text) &&
  (new Date(text).toJSON() as string | null)?.startsWith(text) === true;

const isRelativePointer: Check = (text) => {
  const rest = text.replace(/^[1-9]*0?/, '');
  return rest !== text && (rest === '#' || isPointer(rest));
};

/** Each format with the first and last draft that has it. Others need packages that Ansible does not install. */
const FORMATS = new Map<string, [Check, Draft, Draft?]>([
  ['email', [isEmail, 3]],
  ['idn-email', [isEmail, 3]],
  ['ip-address', [isIpv4, 3, 3]],
  ['ipv4', [isIpv4, 4]],
  ['ipv6', [(text) => parseAddress(text)?.version === 6, 3]],
  ['host-name', [isHostname, 3, 3]],
  ['hostname', [isHostname, 4]],
  ['regex', [(text) => attempt(() => compile(text)) !== undefined, 3]],
  ['date', [isDate, 7]],
  ['time', [(text) => /^([01]?\d|2[0-3])(:[0-5]?\d){2}$/.test(text), 3, 3]],
  ['json-pointer', [isPointer, 6]],
  ['relative-json-pointer', [isRelativePointer, 7]],
  ['uuid', [(text) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text), 2019]],
]);

/** Any text has a format that the draft does not know. */
export function hasFormat(text: string, format: string, draft: Draft): boolean {
  if (format === 'date' && draft === 3) return isDate(text);
  const known = FORMATS.get(format);
  if (!known) return true;
  const [check, first, last = draft] = known;
  return draft < first || draft > last || check(text);
}
