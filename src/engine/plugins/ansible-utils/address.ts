import ipaddr from 'ipaddr.js';

export type Version = 4 | 6;

export const WIDTH = { 4: 32, 6: 128 } as const;
export const IPV4_MAPPED = 0xffff_0000_0000n;

const LONGEST_ADDRESS = 45;

/** The number that `parts` spell, each of `bits` bits. */
export function fromParts(parts: readonly number[], bits: number): bigint {
  return parts.reduce((sum, part) => (sum << BigInt(bits)) | BigInt(part), 0n);
}

/** A number cut into `count` parts of `bits` bits, the highest first. */
export function toParts(value: bigint, count: number, bits: number): number[] {
  return Array.from({ length: count }, (_, at) =>
    Number(BigInt.asUintN(bits, value >> BigInt((count - 1 - at) * bits))),
  );
}

export function hex(part: number | bigint, digits = 1): string {
  return part.toString(16).padStart(digits, '0');
}

function parseIpv4(text: string): bigint | undefined {
  return ipaddr.IPv4.isValidFourPartDecimal(text) ? fromParts(ipaddr.IPv4.parse(text).octets, 8) : undefined;
}

function parseIpv6(text: string): bigint | undefined {
  // ipaddr.js takes ::1.2.3.4 for ::ffff:1.2.3.4, so it is only ever shown hexadecimal groups.
  const groups = text.replace(/(?<=^|:)[^:.]*\.[^:]*$/, (dotted) => {
    const value = parseIpv4(dotted);
    return value === undefined ? dotted : `${hex(value >> 16n)}:${hex(value & 0xffffn)}`;
  });
  const isValid = !/[^\da-f:]|\w{5}|:::|^:\w|\w:$/i.test(groups) && ipaddr.IPv6.isValid(groups);
  const fits = !groups.includes('::') || groups.split(':').filter(Boolean).length < 8;
  return isValid && fits ? fromParts(ipaddr.IPv6.parse(groups).parts, 16) : undefined;
}

/** An address with a prefix length. A lone address has the longest prefix. */
export class Network {
  constructor(
    readonly version: Version,
    readonly address: bigint,
    readonly prefix: number = WIDTH[version],
  ) {}

  get width(): number {
    return WIDTH[this.version];
  }

  get size(): bigint {
    return 1n << BigInt(this.width - this.prefix);
  }

  get hostmask(): bigint {
    return this.size - 1n;
  }

  get netmask(): bigint {
    return (1n << BigInt(this.width)) - this.size;
  }

  get first(): bigint {
    return this.address & this.netmask;
  }

  get last(): bigint {
    return this.address | this.hostmask;
  }

  /** The first and last address that a host may have. Networks of one or two addresses reserve none. */
  get usable(): [bigint, bigint] {
    return this.size > 2n ? [this.first + 1n, this.last - 1n] : [this.first, this.last];
  }

  /** The same network without its host bits. */
  get subnet(): Network {
    return this.at(this.first);
  }

  at(address: bigint, prefix = this.prefix): Network {
    return new Network(this.version, address, prefix);
  }

  /** The address at an index, which counts from the end if negative. */
  nth(index: bigint): bigint | undefined {
    if (index >= this.size || index < -this.size) return undefined;
    return index < 0n ? this.last + 1n + index : this.first + index;
  }

  contains(other: Network): boolean {
    return this.version === other.version && this.first <= other.first && other.last <= this.last;
  }

  /** An address of this version as Python's ipaddress writes it. */
  compressed(address = this.address): string {
    if (this.version === 4) return toParts(address, 4, 8).join('.');
    return new ipaddr.IPv6(toParts(address, 8, 16)).toRFC5952String();
  }

  /** An address of this version as netaddr writes it, with dots for an IPv4 address inside an IPv6 one. */
  show(address = this.address): string {
    const high = address >> 32n;
    const embedsIpv4 = this.version === 6 && (high === 0xffffn || (high === 0n && address > 0xffffn));
    if (!embedsIpv4) return this.compressed(address);
    return (high ? '::ffff:' : '::') + toParts(address, 4, 8).join('.');
  }

  get cidr(): string {
    return `${this.show()}/${this.prefix}`;
  }
}

/** The network, if that version has room for the address and the prefix. */
export function networkOf(
  version: Version,
  address: bigint,
  prefix = BigInt(WIDTH[version]),
): Network | undefined {
  const width = BigInt(WIDTH[version]);
  const fits = address >> width === 0n && prefix >= 0n && prefix <= width;
  return fits ? new Network(version, address, Number(prefix)) : undefined;
}

/** A lone address in its standard notation. */
export function parseAddress(text: string): Network | undefined {
  if (text.length > LONGEST_ADDRESS) return undefined;
  const version = text.includes(':') ? 6 : 4;
  const value = version === 6 ? parseIpv6(text) : parseIpv4(text);
  return value === undefined ? undefined : new Network(version, value);
}

/** The prefix length that an address stands for as a netmask or, failing that, as a hostmask. */
export function maskLength({ address, width }: Network): number | undefined {
  const bits = address.toString(2).padStart(width, '0');
  return (/^(1*)0*$/.exec(bits) ?? /^(0*)1*$/.exec(bits))?.[1].length;
}

/** A test for addresses in any of the blocks, which are written with white space between them. */
export function inBlocks(blocks: string): (network: Network) => boolean {
  const networks = blocks.split(/\s+/).flatMap((block) => {
    const [address, prefix] = block.split('/');
    const host = parseAddress(address);
    return host?.at(host.address, Number(prefix)) ?? [];
  });
  return ({ version, address }) => networks.some((block) => block.contains(new Network(version, address)));
}

export const isMulticast = inBlocks('224.0.0.0/4 ff00::/8');
export const isLoopback = inBlocks('127.0.0.0/8 ::1/128');
export const isSixToFour = inBlocks('2002::/16');
