import { cases } from '../../support/cases.js';

cases(
  'a copy of a variable shares only what has been read',
  {
    mode: 'template',
    vars: 'base: {limits: {cpu: 1}, tags: [a]}\nrows: [{n: 1}, {n: 2}]\ngrid: [[1], [2]]\n',
  },
  [
    [
      '{% set m = base.copy() %}{% set _ = m.limits.update(cpu=2) %}{{ base.limits }} {{ m.limits }}',
      "{'cpu': 1} {'cpu': 2}",
    ],
    [
      '{% set _ = base.limits %}{% set m = base.copy() %}{% set _ = m.limits.update(cpu=2) %}{{ base.limits }} {{ m.limits }}',
      "{'cpu': 2} {'cpu': 2}",
    ],
    [
      '{% set _ = base.limits.update(a=1) %}{% set m = base.copy() %}{% set _ = m.limits.update(cpu=2) %}{% set _ = m.tags.append(1) %}{{ base }} {{ m }}',
      "{'limits': {'cpu': 2, 'a': 1}, 'tags': ['a']} {'limits': {'cpu': 2, 'a': 1}, 'tags': ['a', 1]}",
    ],
    [
      '{% set m = base.copy() %}{% set _ = base.limits.update(cpu=2) %}{{ base.limits }} {{ m.limits }}',
      "{'cpu': 2} {'cpu': 1}",
    ],
    [
      '{% set m = dict(base) %}{% set _ = m.limits.update(cpu=2) %}{{ base.limits }} {{ m.limits }}',
      "{'cpu': 2} {'cpu': 2}",
    ],
    [
      '{% set m = dict(**base) %}{% set _ = m.limits.update(cpu=2) %}{{ base.limits }} {{ m.limits }}',
      "{'cpu': 2} {'cpu': 2}",
    ],
    [
      '{% set m = base | combine({}) %}{% set _ = m.limits.update(cpu=2) %}{{ base.limits }} {{ m.limits }}',
      "{'cpu': 2} {'cpu': 2}",
    ],
    [
      '{% set m = {} %}{% set _ = m.update(base) %}{% set _ = m.limits.update(cpu=2) %}{{ base.limits }} {{ m.limits }}',
      "{'cpu': 2} {'cpu': 2}",
    ],
    [
      '{% set m = base.values() | list %}{% set _ = m[0].update(cpu=2) %}{{ base.limits }} {{ m }}',
      "{'cpu': 2} [{'cpu': 2}, ['a']]",
    ],
    ['{% set m = base | dict2items %}{% set _ = m[0].value.update(cpu=2) %}{{ base.limits }}', "{'cpu': 2}"],
    ['{% set m = base.copy().copy() %}{% set _ = m.limits.update(cpu=2) %}{{ base.limits }}', "{'cpu': 1}"],
    [
      '{% for k in base %}{% endfor %}{% set m = base.copy() %}{% set _ = m.limits.update(cpu=2) %}{{ base.limits }}',
      "{'cpu': 1}",
    ],
    [
      '{% for k, v in base.items() %}{% endfor %}{% set m = base.copy() %}{% set _ = m.limits.update(cpu=2) %}{{ base.limits }}',
      "{'cpu': 2}",
    ],
    [
      '{% set m = rows[:] %}{% set _ = m[0].update(n=9) %}{{ rows }} {{ m }}',
      "[{'n': 1}, {'n': 2}] [{'n': 9}, {'n': 2}]",
    ],
    [
      '{% set m = rows[1:] %}{% set _ = m[0].update(n=9) %}{{ rows }} {{ m }}',
      "[{'n': 1}, {'n': 2}] [{'n': 9}]",
    ],
    [
      '{% set m = rows[::-1] %}{% set _ = m[0].update(n=9) %}{{ rows }} {{ m }}',
      "[{'n': 1}, {'n': 2}] [{'n': 9}, {'n': 1}]",
    ],
    [
      '{% set _ = rows[0] %}{% set m = rows[:] %}{% set _ = m[0].update(n=9) %}{% set _ = m[1].update(n=9) %}{{ rows }} {{ m }}',
      "[{'n': 9}, {'n': 2}] [{'n': 9}, {'n': 9}]",
    ],
    [
      '{% set m = rows + [] %}{% set _ = m[0].update(n=9) %}{{ rows }} {{ m }}',
      "[{'n': 1}, {'n': 2}] [{'n': 9}, {'n': 2}]",
    ],
    [
      '{% set m = [] + rows %}{% set _ = m[0].update(n=9) %}{{ rows }} {{ m }}',
      "[{'n': 1}, {'n': 2}] [{'n': 9}, {'n': 2}]",
    ],
    [
      '{% set m = rows + rows %}{% set _ = m[0].update(n=9) %}{{ rows }} {{ m }}',
      "[{'n': 1}, {'n': 2}] [{'n': 9}, {'n': 2}, {'n': 1}, {'n': 2}]",
    ],
    [
      '{% set m = rows + grid %}{% set _ = m[2].append(9) %}{{ grid }} {{ m }}',
      "[[1], [2]] [{'n': 1}, {'n': 2}, [1, 9], [2]]",
    ],
    [
      '{% set m = rows * 2 %}{% set _ = m[0].update(n=9) %}{{ rows }} {{ m }}',
      "[{'n': 1}, {'n': 2}] [{'n': 9}, {'n': 2}, {'n': 1}, {'n': 2}]",
    ],
    [
      '{% set m = 2 * rows %}{% set _ = m[0].update(n=9) %}{{ rows }} {{ m }}',
      "[{'n': 1}, {'n': 2}] [{'n': 9}, {'n': 2}, {'n': 1}, {'n': 2}]",
    ],
    [
      '{% set m = rows.copy() %}{% set _ = m[0].update(n=9) %}{{ rows }} {{ m }}',
      "[{'n': 1}, {'n': 2}] [{'n': 9}, {'n': 2}]",
    ],
    [
      '{% set m = rows | list %}{% set _ = m[0].update(n=9) %}{{ rows }} {{ m }}',
      "[{'n': 9}, {'n': 2}] [{'n': 9}, {'n': 2}]",
    ],
    [
      '{% set m = rows | reverse | list %}{% set _ = m[0].update(n=9) %}{{ rows }} {{ m }}',
      "[{'n': 1}, {'n': 9}] [{'n': 9}, {'n': 1}]",
    ],
    [
      '{% set m = [] %}{% set _ = m.extend(rows) %}{% set _ = m[0].update(n=9) %}{{ rows }} {{ m }}',
      "[{'n': 9}, {'n': 2}] [{'n': 9}, {'n': 2}]",
    ],
    [
      '{% for r in rows %}{% endfor %}{% set m = rows[:] %}{% set _ = m[0].update(n=9) %}{{ rows }} {{ m }}',
      "[{'n': 9}, {'n': 2}] [{'n': 9}, {'n': 2}]",
    ],
    [
      '{% set _ = rows | length %}{% set m = rows[:] %}{% set _ = m[0].update(n=9) %}{{ rows }} {{ m }}',
      "[{'n': 1}, {'n': 2}] [{'n': 9}, {'n': 2}]",
    ],
    [
      '{% set _ = rows | first %}{% set m = rows[:] %}{% set _ = m[0].update(n=9) %}{% set _ = m[1].update(n=9) %}{{ rows }} {{ m }}',
      "[{'n': 9}, {'n': 2}] [{'n': 9}, {'n': 9}]",
    ],
    [
      "{% set _ = rows | map(attribute='n') | list %}{% set m = rows[:] %}{% set _ = m[0].update(n=9) %}{{ rows }} {{ m }}",
      "[{'n': 9}, {'n': 2}] [{'n': 9}, {'n': 2}]",
    ],
    [
      '{% set _ = rows | to_json %}{% set m = rows[:] %}{% set _ = m[0].update(n=9) %}{{ rows }} {{ m }}',
      "[{'n': 9}, {'n': 2}] [{'n': 9}, {'n': 2}]",
    ],
    ['{% for r in rows[1:] %}{% set _ = r.update(n=9) %}{% endfor %}{{ rows }}', "[{'n': 1}, {'n': 2}]"],
    ['{% for r in rows + [] %}{% set _ = r.update(n=9) %}{% endfor %}{{ rows }}', "[{'n': 1}, {'n': 2}]"],
    ['{% set m = grid[:] %}{% set _ = m[0].append(9) %}{{ grid }} {{ m }}', '[[1], [2]] [[1, 9], [2]]'],
    [
      "{% set l = [{'n': 1}] %}{% set m = l[:] %}{% set _ = m[0].update(n=9) %}{{ l }} {{ m }}",
      "[{'n': 9}] [{'n': 9}]",
    ],
    [
      "{% set l = {'a': {'n': 1} } %}{% set m = l.copy() %}{% set _ = m.a.update(n=9) %}{{ l }} {{ m }}",
      "{'a': {'n': 1}} {'a': {'n': 9}}",
    ],
    [
      '{% set m = rows[:] %}{% set k = m[:] %}{% set _ = k[0].update(n=9) %}{{ rows }} {{ m }} {{ k }}',
      "[{'n': 1}, {'n': 2}] [{'n': 1}, {'n': 2}] [{'n': 9}, {'n': 2}]",
    ],
    [
      '{% set m = rows + [] %}{% set k = m + [] %}{% set _ = k[0].update(n=9) %}{{ rows }} {{ m }} {{ k }}',
      "[{'n': 1}, {'n': 2}] [{'n': 1}, {'n': 2}] [{'n': 9}, {'n': 2}]",
    ],
    [
      '{% set m = rows | default([]) + [] %}{% set _ = m[0].update(n=9) %}{{ rows }} {{ m }}',
      "[{'n': 1}, {'n': 2}] [{'n': 9}, {'n': 2}]",
    ],
    ['{% set m = grid | sum(start=[]) %}{{ m }}', '[1, 2]'],
    [
      '{{ (rows + rows) | to_yaml }}{{ (rows * 2) | to_yaml }}{{ [rows, rows[:]] | to_yaml }}{{ [base, base.copy()] | to_yaml }}',
      '- {n: 1}\n- {n: 2}\n- {n: 1}\n- {n: 2}\n- {n: 1}\n- {n: 2}\n- {n: 1}\n- {n: 2}\n- - {n: 1}\n  - {n: 2}\n- - {n: 1}\n  - {n: 2}\n- limits: {cpu: 1}\n  tags: [a]\n- limits: {cpu: 1}\n  tags: [a]\n',
    ],
  ],
);
