import type { Json } from '../link/shape.js';

const SYSTEMS: Record<string, Json>[] = [
  {
    os_family: 'Debian',
    distribution: 'Ubuntu',
    distribution_version: '24.04',
    distribution_major_version: '24',
    distribution_release: 'noble',
    pkg_mgr: 'apt',
    kernel: '6.8.0-45-generic',
    python_version: '3.12.3',
    selinux: { status: 'disabled' },
    lsb: { id: 'Ubuntu', release: '24.04', major_release: '24', codename: 'noble' },
  },
  {
    os_family: 'RedHat',
    distribution: 'Rocky',
    distribution_version: '9.4',
    distribution_major_version: '9',
    distribution_release: 'Blue Onyx',
    pkg_mgr: 'dnf',
    kernel: '5.14.0-427.el9.x86_64',
    python_version: '3.9.18',
    selinux: { status: 'enabled', mode: 'enforcing' },
    lsb: { id: 'Rocky', release: '9.4', major_release: '9', codename: 'BlueOnyx' },
  },
];

/** Other distributions that examples ask for: the family, a version and its name. */
const DISTRIBUTIONS: Record<string, [family: string, version: string, release: string] | undefined> = {
  Ubuntu: ['Debian', '24.04', 'noble'],
  Debian: ['Debian', '12.7', 'bookworm'],
  CentOS: ['RedHat', '9', 'Stream'],
  RedHat: ['RedHat', '9.4', 'Plow'],
  Fedora: ['RedHat', '40', ''],
};

/** One of the two systems becomes the one that an example's conditions ask for. Gives its position and its facts. */
export function systemMeeting(wanted: Record<string, Json>): [number, Record<string, Json>] {
  const { distribution, distribution_major_version: major } = wanted;
  const [family = wanted.os_family, usual, release] = DISTRIBUTIONS[String(distribution)] ?? [];
  const version = wanted.distribution_version ?? major ?? usual;
  const facts = {
    ...(family && { os_family: family }),
    ...(version && {
      distribution_version: `${version}`,
      distribution_major_version: `${version}`.split('.')[0],
    }),
    ...(version === usual && release && { distribution_release: release }),
  };
  return [family === 'Debian' || (!family && !distribution) ? 0 : 1, { ...wanted, ...facts }];
}

/** The facts that stand for them all, where an example shows the whole. */
export const MAIN_FACTS = [
  'hostname',
  'os_family',
  'distribution',
  'distribution_version',
  'architecture',
  'default_ipv4',
];

export const addressOf = (index: number): string => `192.0.2.${11 + index}`;

/** The facts of the sample host that comes at `index`, without `ansible_` before their names. */
export function factsOf(host: string, index: number): Record<string, Json> {
  const [hostname] = host.split('.');
  const ipv4 = { address: addressOf(index), netmask: '255.255.255.0', network: '192.0.2.0' };
  const mount = (path: string, device: string) => ({
    mount: path,
    device,
    fstype: 'ext4',
    size_total: 42949672960,
    size_available: 21474836480,
  });
  return {
    ...SYSTEMS[index % SYSTEMS.length],
    hostname,
    nodename: hostname,
    fqdn: host.includes('.') ? host : `${host}.example.com`,
    domain: 'example.com',
    system: 'Linux',
    architecture: 'x86_64',
    machine: 'x86_64',
    service_mgr: 'systemd',
    virtualization_type: 'kvm',
    virtualization_role: 'guest',
    processor_vcpus: 2 + 2 * index,
    processor_cores: 2 + 2 * index,
    processor_count: 1,
    memtotal_mb: 3916 * (index + 1),
    memfree_mb: 1480 * (index + 1),
    uptime_seconds: 273600 * (index + 1),
    user_id: 'deploy',
    user_dir: '/home/deploy',
    env: { HOME: '/home/deploy', USER: 'deploy', PATH: '/usr/local/bin:/usr/bin' },
    interfaces: ['lo', 'eth0'],
    all_ipv4_addresses: [ipv4.address],
    default_ipv4: { ...ipv4, gateway: '192.0.2.1', interface: 'eth0' },
    eth0: { device: 'eth0', ipv4 },
    mounts: [mount('/', '/dev/vda1'), mount('/var', '/dev/vda2')],
    date_time: {
      date: '2026-01-02',
      time: '03:04:05',
      year: '2026',
      epoch: '1767323045',
      iso8601: '2026-01-02T03:04:05Z',
    },
  };
}
