import { wildcardMatcher } from '../../python/stdlib/fnmatch.js';
import { OnDemand, fail, step, strip } from '../kit.js';

const regularExpressions = new OnDemand(() => import('../../python/stdlib/re/index.js'));

/** What a pattern chooses from. */
interface HostNames {
  readonly groups: ReadonlyMap<string, readonly string[]>;
  readonly hosts: readonly string[];
}

/** The names of the machine that runs Ansible, which no inventory needs to list. */
export const LOCAL_NAMES = ['localhost', '127.0.0.1', '::1'];

const SUBSCRIPT = /^([^~].*)\[(?:(-?\d+)|(\d+)[:-](\d*))\]$/;

/** Commas divide a pattern. Without any, colons and spaces do, except within brackets or an IPv6 address. */
function splitPattern(pattern: string): string[] {
  step(pattern.length * pattern.split('[').length);
  const isAddress = /^[\da-f:]+$/i.test(pattern) && /::|(:[^:]+){7}/.test(pattern);
  const parts =
    pattern.includes(',') || isAddress
      ? pattern.split(',')
      : (pattern.match(/(?:[^\s:[\]]|\[[^\]]*\])+/g) ?? []);
  return parts.map((part) => strip(part)).filter(Boolean);
}

function hostsNamed({ groups, hosts }: HostNames, name: string): string[] {
  const expression = name.startsWith('~') && regularExpressions.get().compile(name.slice(1));
  const matches = expression ? (each: string): boolean => !!expression.match(each) : wildcardMatcher(name);
  const inGroups = [...groups].filter(([group]) => matches(group)).map(([, members]) => members);
  const looksAtHosts = inGroups.length === 0 || /^~|[.?*[]/.test(name);
  const found = [...inGroups.flat(), ...(looksAtHosts ? hosts.filter(matches) : [])];
  step(found.length);
  return found.length === 0 && LOCAL_NAMES.includes(name) ? [name] : found;
}

function hostsOf(names: HostNames, pattern: string): string[] {
  const subscript: (string | undefined)[] | null = SUBSCRIPT.exec(pattern);
  if (!subscript) return hostsNamed(names, pattern);
  const [, name = '', only, first, last] = subscript;
  const hosts = hostsNamed(names, name);
  if (last === '' || Number(last) > 0) return hosts.slice(Number(first), last ? Number(last) + 1 : undefined);
  return hosts.length > 0
    ? [hosts.at(Number(only ?? first)) ?? fail(`The pattern '${pattern}' is past the last host.`)]
    : [];
}

/** The hosts that patterns match, as in a play's `hosts`. */
export function selectHosts(names: HostNames, written: readonly string[]): string[] {
  const patterns = written.flatMap(splitPattern);
  const plain = patterns.filter((pattern) => !/^[!&]/.test(pattern));
  let hosts = [
    ...new Set((plain.length > 0 ? plain : ['all']).flatMap((pattern) => hostsOf(names, pattern))),
  ];
  for (const pattern of patterns.filter((each) => /^[!&]/.test(each))) {
    const others = new Set(hostsOf(names, pattern.slice(1)));
    step(hosts.length);
    hosts = hosts.filter((host) => others.has(host) === pattern.startsWith('&'));
  }
  return hosts;
}
