import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { engine } from '../../support/cases.js';

const SETTINGS = { seed: 20_240_409, numRuns: 100 };

async function evaluate(template, vars) {
  const result = await engine.run({ template, vars, mode: 'expression' });
  assert.ok(result.ok, JSON.stringify(result.error));
  return result.value;
}

function property(title, arbitrary, check) {
  it(title, () => fc.assert(fc.asyncProperty(arbitrary, check), SETTINGS));
}

const group = fc.oneof(fc.constant(0), fc.nat(0xffff));
const ipv4 = fc.tuple(fc.integer({ min: 1, max: 254 }), fc.nat(255), fc.nat(255), fc.nat(255));
const ipv6 = fc.tuple(fc.integer({ min: 1, max: 0xfffe }), ...Array(7).fill(group));

const families = {
  IPv4: { width: 32, address: ipv4.map((octets) => octets.join('.')) },
  IPv6: { width: 128, address: ipv6.map((groups) => groups.map((each) => each.toString(16)).join(':')) },
};

for (const [name, { width, address }] of Object.entries(families)) {
  const network = fc
    .tuple(address, fc.integer({ min: 8, max: width - 5 }))
    .map(([host, prefix]) => ({ net: `${host}/${prefix}`, prefix }));

  describe(`${name} arithmetic`, () => {
    property('an address survives being an integer', address, async (a) => {
      const template = "a | ansible.utils.ipaddr('int') | ansible.utils.ipaddr == a | ansible.utils.ipaddr";
      assert.equal(await evaluate(template, { a }), true);
    });

    property(
      'ipmath adds to the integer',
      fc.record({ a: address, n: fc.integer({ min: -70_000, max: 70_000 }) }),
      async (vars) => {
        const template =
          "a | ansible.utils.ipmath(n) | ansible.utils.ipaddr('int') - a | ansible.utils.ipaddr('int')";
        assert.equal(await evaluate(template, vars), vars.n);
      },
    );

    property('a subnet knows its position', fc.tuple(network, fc.nat(15)), async ([vars, index]) => {
      const template = 'net | ansible.utils.ipsubnet(prefix + 4, index) | ansible.utils.ipsubnet(net)';
      assert.equal(await evaluate(template, { ...vars, index }), String(index + 1));
    });

    const order = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7], { minLength: 8 });
    property(
      'subnets merge into their network, in any order',
      fc.tuple(network, order),
      async ([vars, indices]) => {
        const parts = indices.map((index) => `net | ansible.utils.ipsubnet(prefix + 3, ${index})`);
        const template = `[${parts.join(', ')}] | ansible.utils.cidr_merge == [net | ansible.utils.ipaddr('subnet')]`;
        assert.equal(await evaluate(template, vars), true);
      },
    );

    property(
      'only the ends of a network are not usable',
      fc.tuple(network, fc.integer({ min: -9, max: 9 })),
      async ([vars, n]) => {
        const template = 'net | ansible.utils.network_in_usable(net | ansible.utils.nthhost(n))';
        assert.equal(await evaluate(template, { ...vars, n }), n !== 0 && n !== -1);
      },
    );
  });
}
