export function inventory(count) {
  const hosts = Array.from({ length: count }, (_, at) => {
    const id = (at * 7919) % count;
    return {
      name: `host${id}`,
      ip: `10.0.${id >> 8}.${id & 255}`,
      site: `site${id % 20}`,
      up: id % 3 > 0,
      tags: ['a', `t${id}`],
    };
  });
  return { hosts };
}

export function asYaml({ hosts }) {
  const items = hosts.map(
    ({ name, ip, site, up, tags }) =>
      `  - name: ${name}\n    ip: ${ip}\n    site: ${site}\n    up: ${up}\n    tags: [${tags}]\n`,
  );
  return `hosts:\n${items.join('')}`;
}

const NAMES = "(hosts | map(attribute='name'))";

/** Work whose cost should grow in step with the number of hosts. */
export const overHosts = {
  'unique names': `${NAMES} | unique`,
  'unique dicts': '(hosts + hosts) | unique',
  sort: "hosts | sort(attribute='site,name')",
  groupby: "hosts | groupby('site')",
  combine: `${NAMES} | zip(hosts) | batch(1) | map('community.general.dict') | combine(recursive=true)`,
  ...Object.fromEntries(
    ['union', 'intersect', 'difference', 'symmetric_difference'].map((name) => [
      name,
      `[${NAMES} | ${name}(${NAMES}[::2]), hosts | ${name}(hosts[::2])]`,
    ]),
  ),
  selectattr: "hosts | selectattr('up') | rejectattr('name', 'match', 'host1')",
  json_query: "hosts | community.general.json_query('[?up].{n: name, t: tags[0]}')",
  lists_mergeby: "[hosts, hosts] | community.general.lists_mergeby('name')",
  to_nice_yaml: 'hosts | to_nice_yaml',
  to_json: 'hosts | to_json',
  'a growing text':
    "{% set ns = namespace(text='') %}{% for h in hosts %}{% set ns.text = ns.text ~ h.ip ~ ' ' ~ h.name %}{% endfor %}{{ ns.text }}",
  'a looping task': '- debug: {msg: "{{ item.ip }}"}\n  loop: "{{ hosts }}"\n  when: item.up',
};
