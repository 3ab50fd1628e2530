import { cases } from '../../support/cases.js';

cases(
  'among text, a tuple prints as a list, and a named one as itself',
  { mode: 'template', vars: 'rows: [{n: 1}, {n: 2}]' },
  [
    ["x{{ rows | groupby('n') }}", "x[(1, [{'n': 1}]), (2, [{'n': 2}])]"],
    ["x{{ rows | groupby('n') | first }}", "x(1, [{'n': 1}])"],
    ["x{{ (1, (2, 3)) }} {{ [(1, 2)] }} {{ {'a': (1,)} }}", "x[1, [2, 3]] [[1, 2]] {'a': [1]}"],
    [
      "x{{ rows | groupby('n') | string }} {{ 'a' ~ (rows | groupby('n')) }}",
      "x[(1, [{'n': 1}]), (2, [{'n': 2}])] a[(1, [{'n': 1}]), (2, [{'n': 2}])]",
    ],
    [
      "{% for g in rows | groupby('n') %}{{ g }} {{ g | type_debug }} {{ g.grouper }};{% endfor %}",
      "(1, [{'n': 1}]) GroupTuple 1;(2, [{'n': 2}]) GroupTuple 2;",
    ],
    ["{{ rows | groupby('n') }}", "[[1, [{'n': 1}]], [2, [{'n': 2}]]]"],
    ["x{{ {'a': rows | groupby('n')} }}", "x{'a': [(1, [{'n': 1}]), (2, [{'n': 2}])]}"],
    [
      "x{{ [(1, 2)] | groupby(0) }} {{ [{'n': 1, 'o': omit}] | groupby('n') }}",
      "x[(1, [(1, 2)])] [(1, [{'n': 1, 'o': <<Omit>>}])]",
    ],
    [
      "x{{ now().isocalendar() | string | length > 20 }} {{ ('2020-01-02 00:00:00' | to_datetime).isocalendar() }} {{ ('2020-01-02 00:00:00' | to_datetime).timetuple() }}",
      'xTrue datetime.IsoCalendarDate(year=2020, week=1, weekday=4) time.struct_time(tm_year=2020, tm_mon=1, tm_mday=2, tm_hour=0, tm_min=0, tm_sec=0, tm_wday=3, tm_yday=2, tm_isdst=-1)',
    ],
    [
      "x{{ {'a': 1} | dictsort }} {{ {'a': 1}.items() }} {{ [1] | zip([2]) }} {{ 'a.b' | splitext }}",
      "x[['a', 1]] [['a', 1]] [[1, 2]] ['a', '.b']",
    ],
  ],
);

cases('an inline if without else has no value to write', {}, [
  ["{'a': 1 if false} | to_json", { code: 'not-serializable' }],
  ['[1 if false] | to_json', { code: 'not-serializable' }],
  ['(1 if false) | to_json', { code: 'not-serializable' }],
  ["{'a': 1 if false} | to_nice_json", { code: 'not-serializable' }],
  ["{'a': 1 if false} | tojson", { code: 'not-serializable' }],
  ["{'a': 1 if false} | to_yaml", { code: 'not-serializable' }],
  ["{'a': 1 if false} | to_nice_yaml", { code: 'not-serializable' }],
  ["{'a': 1 if false} | community.general.to_yaml", { code: 'not-serializable' }],
  ["{'a': 1 if false} | community.general.json_query('a')", { code: 'not-storable' }],
  ["{'a': 1 if false} | community.general.to_toml", { code: 'not-serializable' }],
  ["{'a': 1 if false} | string", '"{\'a\': Undefined}"'],
  ["{'a': 1 if false} | urlencode", "'a='"],
  ['[1 if false, 2] | flatten', { code: 'not-storable' }],
  ["{'a': 1 if false} | to_json(profile='tagless')", { code: 'not-serializable' }],
]);
