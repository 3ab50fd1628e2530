import { cases } from '../../support/cases.js';

cases('from_xml', {}, [
  [
    '\'<a x="1">t<b>1</b> u <b/><c> </c><![CDATA[<z>]]><!--c--></a>\' | ansible.utils.from_xml',
    "{'a': {'@x': '1', 'b': ['1', None], 'c': None, '#text': 't u <z>'}}",
  ],
  [
    '\'<?xml version="1.0"?><p:a xmlns:p="u">é\\r\\n&amp;&#65;</p:a>\' | ansible.utils.from_xml',
    "{'p:a': {'@xmlns:p': 'u', '#text': 'é\\n&A'}}",
  ],
  ['\'<__proto__ constructor="1"/>\' | ansible.utils.from_xml', "{'__proto__': {'@constructor': '1'}}"],
  ["'<vlan><id></vlan>' | ansible.utils.from_xml", { code: 'unreadable-text' }],
  ['\'<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>\' | ansible.utils.from_xml', { code: 'unreadable-text' }],
  ["'' | ansible.utils.from_xml", { code: 'unreadable-text' }],
]);

cases('to_xml', {}, [
  [
    "{'a': {'@n': none, '@q': 'x\"<\\n', '#text': 't&', 'b': [true, none, {'c': 1.5}], 'e': []}} | ansible.utils.to_xml",
    '\'<?xml version="1.0" encoding="utf-8"?>\\n<a n="" q=\\\'x"&lt;&#10;\\\'>\\n\\t<b>true</b>\\n\\t<b></b>\\n\\t<b>\\n\\t\\t<c>1.5</c>\\n\\t</b>\\nt&amp;</a>\'',
  ],
  [
    "{'a': {'@xmlns': {'': 'u', 'p': 'v'}, '#comment': 'note', 'b': 1}} | ansible.utils.to_xml(indent='spaces', indent_width=1)",
    '\'<?xml version="1.0" encoding="utf-8"?>\\n<a xmlns="u" xmlns:p="v">\\n <!--note-->\\n <b>1</b>\\n</a>\'',
  ],
  [
    "{'id': [7, 8], 'mtu': 9} | ansible.utils.to_xml(full_document=false)",
    "'<id>7</id><id>8</id><mtu>9</mtu>'",
  ],
  ["{'a': 1, 'b': 2} | ansible.utils.to_xml", { code: 'not-serializable' }],
  ["{'a': [1, 2]} | ansible.utils.to_xml", { code: 'not-serializable' }],
  ["{'a b': 1} | ansible.utils.to_xml", { code: 'not-serializable' }],
  ["{'a': {'#comment': 'x--y'}} | ansible.utils.to_xml", { code: 'not-serializable' }],
]);

cases('limits', {}, [
  ["('<a>' * 50000 ~ '</a>' * 50000) | ansible.utils.from_xml", { code: 'limit-depth' }],
  ["('<a>' * 300 ~ '</a>' * 300) | ansible.utils.from_xml", { code: 'limit-depth' }],
  ["('<a>' ~ '\\r' * 200000 ~ '</a>') | ansible.utils.from_xml", "{'a': None}"],
  ["'<a>\\n<b></a>' | ansible.utils.from_xml", { code: 'unreadable-text', message: /line 2, column 4/ }],
  [
    "{'a': {'b': 1}} | ansible.utils.to_xml(indent='spaces', indent_width=10 ** 12)",
    { code: 'limit-string' },
  ],
]);
