// Each scheme reads a version as a key, which Python's ordering of lists then compares.
import { parseInteger, repr, step, strip, toInt, valueError } from '../kit.js';
import type { Value } from '../kit.js';

/** Runs of digits, of small letters and of anything else but dots. A number and a word do not compare. */
export function looseVersion(text: string): (bigint | string)[] {
  step(text.length);
  return (text.match(/\p{Nd}+|[a-z]+|[^\p{Nd}a-z.]+/gu) ?? []).map((part) => parseInteger(part) ?? part);
}

function match(pattern: RegExp, text: string, form: string): (string | undefined)[] {
  step(text.length);
  return pattern.exec(text) ?? valueError(`${repr(text)} is not ${form}`);
}

function number(digits = '0'): bigint {
  return toInt(digits);
}

export function strictVersion(text: string): Value[] {
  const pattern = /^(\d+)\.(\d+)(?:\.(\d+))?(?:([ab])(\d+))?\n?$/;
  const [, major, minor, patch, stage = 'final', serial] = match(
    pattern,
    text,
    'a strict version such as 1.2 or 1.2.3b1',
  );
  return [number(major), number(minor), number(patch), stage, number(serial)];
}

const SEMANTIC =
  /^(0|[1-9]\d*)\.(0|[1-9]\d*)\.(0|[1-9]\d*)(?:-([\dA-Za-z.-]+))?(?:\+[\dA-Za-z-]+(?:\.[\dA-Za-z-]+)*)?\n?$/;

export function semanticVersion(text: string): Value[] {
  const [, major, minor, patch, prerelease] = match(
    SEMANTIC,
    text,
    'a semantic version such as 1.2.3 or 1.2.3-rc.1',
  );
  const labels = (prerelease?.split('.') ?? []).map((label) => {
    if (/^(0\d+)?$/.test(label))
      valueError(`${repr(text)} has an empty label, or a number with a leading zero`);
    return /^\d+$/.test(label) ? [0n, number(label)] : [1n, label];
  });
  return [number(major), number(minor), number(patch), labels.length === 0, labels];
}

const PEP_440 = new RegExp(
  String.raw`^v?(?:(\d+)!)?(\d+(?:\.\d+)*)` +
    String.raw`(?:[-_.]?(alpha|a|beta|b|preview|pre|c|rc)[-_.]?(\d+)?)?` +
    String.raw`(-(\d+)|[-_.]?(?:post|rev|r)[-_.]?(\d+)?)?` +
    String.raw`([-_.]?dev[-_.]?(\d+)?)?` +
    String.raw`(?:\+([a-z\d]+(?:[-_.][a-z\d]+)*))?$`,
);

export function pep440Version(text: string): Value[] {
  const groups = match(PEP_440, strip(text).toLowerCase(), 'a PEP 440 version such as 1.2 or 1.2rc1');
  const [, epoch, release = '', stage, serial, post, barePostSerial, postSerial, dev, devSerial, local] =
    groups;
  const numbers = release.split('.').map((digits) => number(digits));
  while (numbers.at(-1) === 0n) numbers.pop();
  const rank = stage ? (/^[ab]/.exec(stage)?.[0] ?? 'c') : dev && !post ? '' : 'final';
  return [
    number(epoch),
    numbers,
    rank,
    number(serial),
    post ? number(barePostSerial ?? postSerial) : -1n,
    dev ? number(devSerial) : Infinity,
    (local?.split(/[-_.]/) ?? []).map((label) => (/^\d+$/.test(label) ? [1n, number(label)] : [0n, label])),
  ];
}
