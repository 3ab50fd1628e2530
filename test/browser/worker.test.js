import { expect } from 'chai';
import { COUNT_WORKERS, PORTS, SCRIPT, open, until } from './support/page.js';

const head = COUNT_WORKERS + SCRIPT;
const RUNAWAY = "('a' * 40 ~ '!') is match('(a+)+$')";
const STRICT = "default-src 'none'; script-src {CDN}";
const TRUSTED_TYPES = "require-trusted-types-for 'script'; trusted-types lit-html jinja-live";
/** As a plugin, it sets a mark on whichever thread evaluates. */
const MARK_THREAD = { 'mark.js': 'globalThis.evaluatesHere = true; export default {};' };

describe('the worker', () => {
  it('is one for all examples, with the script on another origin', async () => {
    const { examples, window } = await open(PORTS.repeat(3), { head });
    for (const example of examples) await example.shows('443');
    expect(window.workers).to.have.length(1);
  });

  it("needs no blob when the script is of the page's own origin", async () => {
    const { example, window } = await open(PORTS.replace('>', ' plugins="mark.js">'), {
      head: '<script type="module" src="dist/jinja-live.js"></script>',
      policy: "default-src 'self'",
      modules: MARK_THREAD,
    });
    await example.shows('443');
    expect(window.evaluatesHere).to.equal(undefined);
  });

  it('is stopped when it runs away, and the examples go on working', async () => {
    const { examples } = await open(`<jinja-live template="${RUNAWAY}"></jinja-live>${PORTS}`);
    const [runaway, other] = examples;
    await other.shows('443');
    other.element.template = 'ports | min';
    await runaway.says('error', 'time limit');
    expect(runaway.element.result.error.kind).to.equal('limit');
    await other.shows('80');
    await runaway.type('template', '1');
    await runaway.shows('1');
  });

  it('has its stale results dropped', async () => {
    const { example, requests, control } = await open('<jinja-live template="1"></jinja-live>');
    await example.shows('1');
    const seen = [];
    example.element.addEventListener('jinja-result', ({ detail }) => seen.push(detail.text));
    await control({ hold: 'chunks' });
    const before = (await requests()).length;
    example.element.template = "'stale' | b64encode";
    await until(async () => (await requests()).length > before);
    example.element.template = '2';
    await control();
    await until(() => seen.length);
    expect(seen).to.eql(['2']);
  });

  it('is not charged for loading, and serves other examples meanwhile', async () => {
    const body = `<jinja-live template="1" limits='{"steps": 1e15, "memory": 1e15}'></jinja-live>`.repeat(2);
    const { examples, control } = await open(body);
    const [waiting, other] = examples;
    await waiting.shows('1');
    await control({ hold: 'base64-' });
    waiting.element.template = "'a' | b64encode";
    other.element.template = '2';
    await other.shows('2');
    // Both have the same limit, and this one starts later.
    other.element.template = '{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}';
    await other.says('error', 'time limit');
    await control();
    await waiting.shows('YQ==');
  });

  it('is given the extra time that a password hash asks for', async () => {
    const template = "'secret' | password_hash('sha512', 'salt', rounds=400000) | length";
    const { example } = await open(`<jinja-live limits='{"time": 500}' template="${template}"></jinja-live>`);
    await example.shows('108');
  });
});

describe('a Content-Security-Policy', () => {
  for (const [name, policy, isOnPage] of [
    ['that forbids workers moves the work to the page', STRICT, true],
    ['that allows blob workers keeps the worker', `${STRICT}; worker-src blob:`, undefined],
    ['with Trusted Types keeps the worker', `${STRICT}; worker-src blob:; ${TRUSTED_TYPES}`, undefined],
    [
      'that refuses our Trusted Types policy moves the work to the page',
      TRUSTED_TYPES.replace(' jinja-live', ''),
      true,
    ],
  ]) {
    it(name, async () => {
      const { example, window, document, requests } = await open('<jinja-live template="1"></jinja-live>', {
        policy,
        modules: MARK_THREAD,
      });
      await example.shows('1');
      const violations = [];
      document.addEventListener('securitypolicyviolation', (event) =>
        violations.push(event.effectiveDirective),
      );
      example.element.plugins = new URL('../mark.js', document.scripts[0].src).href;
      await example.type('template', '[2] | fir');
      await until(() => example.part('completions')?.style.top);
      example.find('[role=option]').click();
      await example.click('Steps');
      await example.shows('2');
      expect(await requests()).to.include('mark.js');
      expect(window.evaluatesHere).to.equal(isOnPage);
      expect(window.getComputedStyle(example.box('template')).position).to.equal('absolute');
      expect(violations.filter((directive) => directive !== 'worker-src')).to.eql([]);
    });
  }

  it('that forbids workers leaves the limits in force', async () => {
    const loops = '{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}';
    const { example } = await open(`<jinja-live template="${loops}"></jinja-live>`, { policy: STRICT });
    await example.says('error', 'limit');
  });
});
