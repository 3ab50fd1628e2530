import { cases } from '../../support/cases.js';

cases(
  'files',
  {
    mode: 'template',
    vars: '{x: 1, d: {a: 1}}',
    files: {
      'm.j2':
        '{% macro f() %}{{ x|default("u") }}{% endmacro %}{% macro g() %}{{ lookup is defined }}{{ omit is defined }}{% endmacro %}{% set v = 3 %}body',
      'i.j2': '<{{ x|default("u") }}>\n',
      'sub/a.j2': '{% include "b.j2" %}',
      'sub/b.j2': 'B',
      'bad.j2': '{{ 1 + }}',
      'unk.j2': '{{ 1 | zz }}',
      'hdr.j2': '#jinja2:trim_blocks:False\na',
      'crlf.j2': 'a\r\nb\r\n',
    },
  },
  [
    ["{% import 'm.j2' as m %}{{ m.f() }}", 'u'],
    ["{% import 'm.j2' as m with context %}{{ m.f() }}", '1'],
    ["{% include 'i.j2' without context %}", '<u>'],
    ["{% include 'i.j2' %}", '<1>'],
    ["{% from 'm.j2' import g %}{{ g() }}", 'TrueTrue'],
    ["{% include 'sub/a.j2' %}", { code: 'file-not-found' }],
    ["{% include ['no.j2', 'i.j2'] %}", '<1>'],
    ["{% include 'no.j2' ignore missing %}x", 'x'],
    ["{% include 'no.j2' %}x", { code: 'file-not-found' }],
    ['{% include nope %}x', { code: 'undefined-variable' }],
    ['{% include nope ignore missing %}x', { code: 'undefined-variable' }],
    ["{% include [nope, 'i.j2'] %}x", '<1>x'],
    ['{% include 1 %}x', { code: 'file-not-found' }],
    ["{% include './i.j2' %}x", '<1>x'],
    ["{% include '/i.j2' %}x", '<1>x'],
    ["{% include 'sub/../i.j2' %}x", { code: 'file-not-found' }],
    ["{% include 'bad.j2' %}x", { code: 'unexpected-token' }],
    ["{% include 'unk.j2' %}x", { code: 'unknown-filter' }],
    ["{% include 'hdr.j2' %}x", '#jinja2:trim_blocks:False\nax'],
    ["{% include 'crlf.j2' %}x", 'a\nbx'],
  ],
);

cases(
  'inheritance',
  {
    mode: 'template',
    vars: '{x: 1, d: {a: 1}}',
    files: {
      'base.j2': '[{% block b %}B{{ t|default(0) }}{% endblock %}]',
      'i.j2': '<{{ x|default("u") }}>\n',
    },
  },
  [
    ["{% block a %}{{ d.zz|default('d') }}{% endblock %}{{ self.a() }}", { code: 'undefined-attribute' }],
    ["{% extends 'base.j2' %}a{% block b %}c{{ super() }}{% endblock %}{{ nope }}", '[cB0]'],
    ["pre{% extends 'base.j2' %}{% set t = 5 %}", 'pre[B5]'],
    ["{% if true %}{% extends 'base.j2' %}{% endif %}x{% include 'i.j2' %}", '<1>[B0]'],
    ["{% extends 'base.j2' %}{% filter default('x') %}hi{% endfilter %}", '[B0]'],
    ['{% for i in [1] %}{% block b scoped %}{{ i }}{{ loop.index }}{% endblock %}{% endfor %}', '11'],
  ],
);
