// Times whole runs on an inventory, at one size and at ten times it.
import assert from 'node:assert/strict';
import { createEngine } from '../../dist/engine.js';

const RUNS = 5;

const ETC_HOSTS = `{% for host in groups.all %}
{{ hostvars[host].ansible_facts.default_ipv4.address }} {{ hostvars[host].fqdn }} {{ host }}
{% endfor %}
`;

/** Five kinds of task, which the role has four times over. */
const tasks = (n) => `
- name: Work out a port
  set_fact: { port_${n}: '{{ base_port + ${n} }}' }
- name: Check it
  assert: { that: port_${n} > 1024, quiet: true }
- name: Name the services
  debug: { msg: '{{ item }}.{{ fqdn }}' }
  loop: '{{ services }}'
  register: named
- name: Write the site
  template: { src: site.conf.j2, dest: '/etc/site/${n}.conf' }
- name: Reload on Debian
  debug: { msg: '{{ named.results | length }} services' }
  when: ansible_os_family == 'Debian'
  changed_when: true
  notify: Reload`;

function project(count) {
  const facts = Array.from({ length: count }, (_, at) => [
    `facts/web${at + 1}`,
    JSON.stringify({
      ansible_facts: {
        ansible_os_family: at % 2 ? 'RedHat' : 'Debian',
        ansible_default_ipv4: { address: `10.0.${at >> 8}.${at & 255}` },
      },
    }),
  ]);
  const files = {
    hosts: `[web]\nweb[1:${count}]\n`,
    'group_vars/all.yml': 'domain: example.com\nfqdn: "{{ inventory_hostname }}.{{ domain }}"\n',
    'roles/site/defaults/main.yml': 'base_port: 8000\nservices: [shop, blog]\n',
    'roles/site/tasks/main.yml': [1, 2, 3, 4].map(tasks).join(''),
    'roles/site/handlers/main.yml': '- { name: Reload, debug: { msg: reloaded } }',
    'roles/site/templates/site.conf.j2':
      '{% for name in services %}\nserver_name {{ name }}.{{ fqdn }};\n{% endfor %}\n',
    ...Object.fromEntries(facts),
  };
  return { files, inventory: 'hosts' };
}

const JOBS = [
  { name: '/etc/hosts for one host', hosts: 1000, template: ETC_HOSTS },
  { name: 'a role of 20 tasks', hosts: 50, template: '- hosts: web\n  roles: [site]\n' },
];

/** The milliseconds of the best of some runs. Each reads the inventory and its files anew. */
async function time(engine, template, hosts, runs) {
  const input = { template, ...project(hosts) };
  let best = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    const result = await engine.run(input);
    best = Math.min(best, performance.now() - start);
    assert.ok(result.ok && result.text.includes(`web${hosts}.example.com`), result.error?.message);
  }
  return best;
}

export async function measureHosts() {
  const engine = createEngine({ limits: { time: 60_000 } });
  const rows = {};
  for (const { name, hosts, template } of JOBS) {
    const first = await time(engine, template, hosts, 1);
    // The large size goes first, so that both are measured warm.
    const large = await time(engine, template, 10 * hosts, RUNS);
    const small = await time(engine, template, hosts, RUNS);
    rows[name] = {
      hosts,
      'first run, ms': Math.round(first),
      'warm, ms': Math.round(small),
      'ten times the hosts, as a multiple': Number((large / small).toFixed(1)),
    };
  }
  console.log('\nWhole runs on an inventory.');
  console.table(rows);
}
