// A plausible value for a name, where its use says nothing of it. Addresses are from the ranges for documentation.
import type { Json } from '../link/shape.js';

/** The last word of a name decides. Each has the values for the first and the second item of a list. */
const BY_LAST_WORD: Record<string, Json[]> = {
  port: [8080, 8443],
  'user username login owner author member person': ['ada', 'grace'],
  'group role': ['staff', 'admin'],
  'host hostname server node master': ['web1', 'web2'],
  'domain fqdn': ['example.com', 'example.org'],
  'url uri href link endpoint repo': ['https://example.com/docs', 'https://example.com/blog'],
  'ip address addr gateway ipv nameserver': ['192.0.2.10', '192.0.2.11'],
  'network subnet cidr net': ['192.0.2.0/24', '198.51.100.0/24'],
  'netmask mask': ['255.255.255.0'],
  'mac macaddress': ['02:00:5e:0a:04:09', '02:00:5e:0a:04:0a'],
  'interface iface device': ['eth0', 'eth1'],
  'path dir directory folder dest root home mount location docroot': ['/srv/app', '/srv/data'],
  'file filename src template': ['app.conf', 'db.conf'],
  'package pkg service app application': ['nginx', 'redis'],
  'database db': ['shop', 'blog'],
  'version release': ['2.4.1', '2.5.0'],
  'email mail': ['ada@example.com', 'grace@example.com'],
  'password passphrase secret token pass': ['s3cret', 'hunter2'],
  'state status': ['present', 'absent'],
  'env environment stage': ['production', 'staging'],
  mode: ['0644', '0600'],
  'title caption label heading': ['Getting started', 'Next steps'],
  'message msg text description desc comment content body string str line': ['Hello world', 'See you soon'],
  'category tag': ['news', 'guides'],
  'type kind': ['standard', 'custom'],
  'id uid gid vlan index': [10, 20],
  'count number num size length total limit offset workers replicas retries n x y i': [3, 5],
  'timeout ttl seconds delay interval age temperature': [30, 60],
  'price cost amount': [19.5, 4.25],
  'ratio rate factor': [0.75, 0.5],
  date: ['2026-01-02', '2026-03-04'],
  'enabled disabled active debug flag bool boolean ssl tls': [true, false],
  'name key': ['alpha', 'beta'],
  'value item row entry': ['one', 'two'],
};

const VALUES = new Map(
  Object.entries(BY_LAST_WORD).flatMap(([words, values]) => words.split(' ').map((word) => [word, values])),
);
const FLAG = /^(?:is|has|use|enable|with|allow|should|permit)_/;
const WORDS = ['alpha', 'beta', 'gamma', 'delta', 'epsilon', 'zeta'];
/** A name such as `nginx_dir` says what its value is of. */
const OF_SOMETHING: [name: RegExp, value: string][] = [
  [/^(?:\w+_)??([a-z]{3,})_(?:[a-z]+_)*?(?:path|dir|directory|folder|home|root|location)$/, '/srv/$1'],
  [/^([a-z]{3,})_(?:package|pkg|service)(?:_name)?$/, '$1'],
];
const VAGUE = /^(?:my|some|the|base|default|full|other|new|old)_/;
const SUFFIX = /_?(?:list|seq|array)\d*$|^(?:list|seq)_of_/;

function lookUp(name: string): Json[] | undefined {
  const last =
    name
      .replace(/([a-z])([A-Z])/g, '$1_$2')
      .toLowerCase()
      .split(/[_\d-]+/)
      .findLast(Boolean) ?? '';
  return FLAG.test(name)
    ? VALUES.get('enabled')
    : (VALUES.get(last) ?? VALUES.get(last.replace(/^(?:my|some|the)/, '')));
}

/** The name of one item of a list. */
export function singular(name: string): string {
  return name
    .replace(SUFFIX, '')
    .replace(/ies$/, 'y')
    .replace(/(?<=ss|x)es$|(?<![su])s$/, '');
}

/** Whether a name alone says that it is a list. */
export function isPlural(name: string): boolean {
  return (
    !lookUp(name) && singular(name) !== name && (SUFFIX.test(name) || lookUp(singular(name)) !== undefined)
  );
}

export function isMapping(name: string): boolean {
  return /(?:^|_|^my)(?:dict|dictionary|map|mapping)\d*$/.test(name);
}

/** The nth value that is like this one. A word for yes or no, and encoded text, have no other. */
export function varied(value: Json, nth: number): Json {
  if (typeof value === 'number') return value + nth;
  if (nth === 0 || typeof value !== 'string' || /^(?:yes|no)$|=$|[\n{]/i.test(value)) return value;
  const counted = value.replace(/\d+(?=\D*$|\/\d+$)/, (digits) => String(Number(digits) + nth));
  return counted === value ? value.replace(/(?<=\w)(?=@|\.\w+$|$)/, String(nth + 1)) : counted;
}

/** A text for a value of which nothing is known. */
export function placeholderFor(name: string, nth: number): string {
  const own =
    name.length > 2
      ? `my-${name
          .replace(VAGUE, '')
          .replace(/^my|_name$/g, '')
          .replaceAll('_', '-')}`
      : undefined;
  return String(own ? varied(own, nth) : varied(WORDS[nth % WORDS.length], Math.floor(nth / WORDS.length)));
}

/** `owner` is the name of what it is a part of, so that `user.name` is a user's. */
export function valueByName(name: string, variant: number, owner = ''): Json | undefined {
  const [bound] = /(?<=^|_)(?:min|max)(?=imum|_|$)/.exec(name) ?? [];
  if (bound) return (bound === 'min' ? 2 : 20) + variant;
  const [pattern, value] = OF_SOMETHING.find(([each]) => each.test(name) && !VAGUE.test(name)) ?? [];
  if (pattern) return varied(name.replace(pattern, value!), variant);
  const isLabel = /^(?:name|key)$/.test(name);
  const subject = isLabel
    ? (owner || (name === 'name' ? 'user' : '')).replace(/^item$/, '')
    : name.replace(/^(?:first|last)_?name$/, 'user').replace(/_name$/, '');
  const values =
    (typeof lookUp(subject)?.[0] === 'string' || subject === name ? lookUp(subject) : undefined) ??
    (name.endsWith('_name') ? [placeholderFor(name, 0)] : lookUp(name));
  return (
    values && varied(values[Math.min(variant, values.length - 1)], Math.max(0, variant - values.length + 1))
  );
}
