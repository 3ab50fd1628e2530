import { cases } from '../../support/cases.js';

cases('escaping', {}, [
  ["'<a b=\"c\">\\'' | e", "'&lt;a b=&#34;c&#34;&gt;&#39;'"],
  ['none | e', "'None'"],
  ["'<' | e | e", "'&lt;'"],
  ["('<' | e) + '<'", "'&lt;&lt;'"],
  ["'<' | safe | upper | trim | string | e", "'<'"],
  ["'<' | safe | replace('a', 'b') | e", "'&lt;'"],
  ["'<i>%s</i>' | safe | format('&')", "'<i>&amp;</i>'"],
  ["{'a': '\"', 'b': none, 'c': 0} | xmlattr(false)", '\'a="&#34;" c="0"\''],
  ['{} | xmlattr', "''"],
  ["{'a b': 1} | xmlattr", { code: 'value-error' }],
  ["{'b': \"'\", 'a': ['é']} | tojson(1)", '\'{\\n "a": [\\n  "\\\\u00e9"\\n ],\\n "b": "\\\\u0027"\\n}\''],
  ["{1: 1, 'a': 2} | tojson", { code: 'type-error' }],
]);

cases('autoescape', { mode: 'template' }, [
  [
    "{% autoescape true %}{{ ['<', '>' | safe] | join('&') }} {{ ['<', '>'] | join('&') }}{% endautoescape %}",
    '&lt;&amp;> <&>',
  ],
  ["{% autoescape true %}{{ '<a' | replace('a', '>' | safe) }}{% endautoescape %}", '&lt;>'],
  [
    "{% autoescape 1 %}{{ {'a': 1} | xmlattr | e }}{% endautoescape %}{{ {'a': 1} | xmlattr | e }}",
    ' a="1" a=&#34;1&#34;',
  ],
]);

cases('striptags', {}, [
  ["'a<!-- <b> -->c <i\\n>d' | striptags", "'ac d'"],
  ["'a <b>c <!-- d <e>' | striptags", "'a c <!-- d <e>'"],
  ["'1 < 2' | striptags", "'1 < 2'"],
  ["'&notin; &notit; &copy &hearts &constructor;' | striptags", "'∉ ¬it; © &hearts &constructor;'"],
  ["'&#65;&#x42 &#128; &#0; &#1;&#xD800;' | striptags", "'AB € � �'"],
]);

cases('urlencode', {}, [
  ["'é ~/?' | urlencode", "'%C3%A9%20~/%3F'"],
  ['none | urlencode', "'None'"],
  ["[('a/b', none), ('c', [1])] | urlencode", "'a%2Fb=None&c=%5B1%5D'"],
  ['[1] | urlencode', { code: 'type-error' }],
]);

cases('urlize', {}, [
  [
    "'(www.a.io/x_(y)), b' | urlize",
    '\'(<a href="https://www.a.io/x_(y)" rel="noopener">www.a.io/x_(y)</a>), b\'',
  ],
  [
    "'http://192.0.2.1:81/a?b&c' | urlize(10)",
    '\'<a href="http://192.0.2.1:81/a?b&amp;c" rel="noopener">http://192...</a>\'',
  ],
  [
    "'me@a.io mailto:me@a.io @me@a.io' | urlize",
    '\'<a href="mailto:me@a.io">me@a.io</a> <a href="mailto:me@a.io">me@a.io</a> @me@a.io\'',
  ],
  [
    "'ab.io ab.net' | urlize(nofollow=true, target='_top', rel='me')",
    '\'ab.io <a href="https://ab.net" rel="me nofollow noopener" target="_top">ab.net</a>\'',
  ],
  ["'tel:1 tel:' | urlize(extra_schemes=['tel:'])", '\'<a href="tel:1" rel="noopener">tel:1</a> tel:\''],
  ["'a' | urlize(extra_schemes=['tel'])", { code: 'value-error' }],
]);
