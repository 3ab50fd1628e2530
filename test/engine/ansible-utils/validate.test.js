import { cases } from '../../support/cases.js';

cases('results', {}, [
  [
    "{'l': [{'p': 0}]} | ansible.utils.validate({'$defs': {'n': {'minimum': 1}}, 'properties': {'l': {'items': {'properties': {'p': {'$ref': '#/$defs/n'}}}}}})",
    "[{'message': '0 is less than the minimum of 1', 'data_path': 'l.0.p', 'json_path': '$.l[0].p', 'schema_path': 'properties.l.items.properties.p.minimum', 'relative_schema': {'minimum': 1}, 'expected': 1, 'validator': 'minimum', 'found': 0}]",
  ],
  [
    "{'a': 1} | ansible.utils.validate({'properties': {'a': false}})",
    "[{'message': 'False schema does not allow 1', 'data_path': '', 'json_path': '$', 'schema_path': 'properties', 'relative_schema': False, 'expected': None, 'validator': None, 'found': 1}]",
  ],
  [
    "{'b': 1, 'a': 1} | ansible.utils.validate({'additionalProperties': {'type': 'string'}, 'required': ['c']}) | map(attribute='json_path')",
    "['$', '$.a', '$.b']",
  ],
  [
    "1 | ansible.utils.validate({'if': {'const': 2}, 'else': {'allOf': [{}, {'type': 'null'}]}}) | map(attribute='schema_path')",
    "['else.allOf.1.type']",
  ],
  [
    "{} | ansible.utils.validate({'$ref': '#/nowhere'})",
    "[\"PointerToNowhere: '/nowhere' does not exist within {'$ref': '#/nowhere'}\"]",
  ],
  [
    "{} | ansible.utils.validate({'type': 'dict'})",
    "[\"Unknown type 'dict' for validator with schema:\\n    {'type': 'dict'}\\n\\nWhile checking instance:\\n    {}\"]",
  ],
  ["{} | ansible.utils.validate({'required': true})", '["\'bool\' object is not iterable"]'],
  ['{} | ansible.utils.validate(criteria={})', { code: 'bad-arguments' }],
  ["'not JSON' | ansible.utils.validate({})", { code: 'unreadable-text' }],
  ["{} | ansible.utils.validate({}, draft='draft5')", { code: 'value-error' }],
  ["{} is ansible.utils.validate(criteria=[{}, {'required': ['a']}])", 'False'],
  ['{} is ansible.utils.validate({})', { code: 'bad-arguments' }],
]);

cases('keywords', {}, [
  [
    "true | ansible.utils.validate({'type': ['integer', 'null'], 'enum': [1], 'const': 1}) | map(attribute='message')",
    "[\"True is not of type 'integer', 'null'\", 'True is not one of [1]', '1 was expected']",
  ],
  ["1.0 | ansible.utils.validate({'type': 'integer', 'enum': [1]}) | map(attribute='message')", '[]'],
  [
    "7 | ansible.utils.validate({'maximum': 5, 'exclusiveMinimum': 7, 'multipleOf': 0.3}) | map(attribute='message')",
    "['7 is greater than the maximum of 5', '7 is less than or equal to the minimum of 7', '7 is not a multiple of 0.3']",
  ],
  [
    "'\"é\"' | ansible.utils.validate({'minLength': 2, 'maxLength': 0, 'pattern': '^a'}) | map(attribute='message')",
    "[\"'é' is too short\", \"'é' is expected to be empty\", \"'é' does not match '^a'\"]",
  ],
  [
    "[1, 1.0] | ansible.utils.validate({'uniqueItems': true, 'minItems': 3, 'contains': {'type': 'string'}}) | map(attribute='message')",
    "['[1, 1.0] has non-unique elements', '[1, 1.0] is too short', '[1, 1.0] does not contain items matching the given schema']",
  ],
  [
    "[1, 2] | ansible.utils.validate({'prefixItems': [{}], 'items': false, 'contains': {}, 'maxContains': 1}) | map(attribute='message')",
    "['Expected at most 1 item but found 1 extra: 2', 'Too many items match the given schema (expected at most 1)']",
  ],
  [
    "[1, 'a'] | ansible.utils.validate({'allOf': [{'prefixItems': [{}]}], 'unevaluatedItems': false}) | map(attribute='message')",
    '["Unevaluated items are not allowed (\'a\' was unexpected)"]',
  ],
  [
    "{'a': 1, 'x': 1} | ansible.utils.validate({'patternProperties': {'^a': {}}, 'additionalProperties': false}) | map(attribute='message')",
    "[\"'x' does not match any of the regexes: '^a'\"]",
  ],
  [
    "{'a': 1, 'b': 1} | ansible.utils.validate({'anyOf': [{'properties': {'a': {}}}], 'unevaluatedProperties': false}) | map(attribute='message')",
    '["Unevaluated properties are not allowed (\'b\' was unexpected)"]',
  ],
  [
    "{'ab': 1} | ansible.utils.validate({'propertyNames': {'maxLength': 1}, 'dependentRequired': {'ab': ['c']}, 'maxProperties': 0}) | map(attribute='message')",
    "[\"'ab' is too long\", \"'c' is a dependency of 'ab'\", \"{'ab': 1} is expected to be empty\"]",
  ],
  [
    "1 | ansible.utils.validate({'oneOf': [{}, {'minimum': 0}], 'anyOf': [false], 'not': {}}) | map(attribute='message')",
    "[\"1 is valid under each of {'minimum': 0}, {}\", '1 is not valid under any of the given schemas', '1 should not be valid under {}']",
  ],
  [
    "{'a': 1} | ansible.utils.validate({'$defs': {'s': {'$anchor': 's', 'type': 'string'}}, 'properties': {'a': {'$ref': '#s'}}}) | map(attribute='message')",
    '["1 is not of type \'string\'"]',
  ],
  [
    "1.0 | ansible.utils.validate({'type': 'integer', 'minimum': 1, 'exclusiveMinimum': true}, draft='draft4') | map(attribute='message')",
    "[\"1.0 is not of type 'integer'\", '1.0 is less than or equal to the minimum of 1']",
  ],
  [
    "[1, 2] | ansible.utils.validate({'$schema': 'http://json-schema.org/draft-07/schema#', 'items': [{}], 'additionalItems': false}) | map(attribute='message')",
    "['Additional items are not allowed (2 was unexpected)']",
  ],
  [
    "{} | ansible.utils.validate({'disallow': 'object', 'properties': {'a': {'required': true}}}, draft='draft3') | map(attribute='message')",
    '["\'object\' is disallowed for {}", "\'a\' is a required property"]',
  ],
  [
    "['x'] | ansible.utils.validate({'items': {'format': 'ipv4'}}, check_format=false) | map(attribute='message')",
    '[]',
  ],
]);

cases('formats', {}, [
  [
    "['10.4.0.9', '010.4.0.9'] | ansible.utils.validate({'items': {'format': 'ipv4'}}) | map(attribute='message')",
    "[\"'010.4.0.9' is not a 'ipv4'\"]",
  ],
  [
    "['fd00::9', 'fe80::9%e'] | ansible.utils.validate({'items': {'format': 'ipv6'}}) | map(attribute='message')",
    "[\"'fe80::9%e' is not a 'ipv6'\"]",
  ],
  [
    "['db-1.lan.', 'db_1'] | ansible.utils.validate({'items': {'format': 'hostname'}}) | map(attribute='message')",
    "[\"'db_1' is not a 'hostname'\"]",
  ],
  [
    "['2024-02-29', '2023-02-29'] | ansible.utils.validate({'items': {'format': 'date'}}) | map(attribute='message')",
    "[\"'2023-02-29' is not a 'date'\"]",
  ],
  [
    "['a@b', 'a'] | ansible.utils.validate({'items': {'format': 'email'}}) | map(attribute='message')",
    "[\"'a' is not a 'email'\"]",
  ],
  [
    "['a+', '('] | ansible.utils.validate({'items': {'format': 'regex'}}) | map(attribute='message')",
    "[\"'(' is not a 'regex'\"]",
  ],
  [
    "['/a~0', 'a'] | ansible.utils.validate({'items': {'format': 'json-pointer'}}) | map(attribute='message')",
    "[\"'a' is not a 'json-pointer'\"]",
  ],
  [
    "['x'] | ansible.utils.validate({'items': {'format': 'uuid'}}) | map(attribute='message')",
    "[\"'x' is not a 'uuid'\"]",
  ],
  ["['x'] | ansible.utils.validate({'items': {'format': 'date-time'}}) | map(attribute='message')", '[]'],
]);

cases('the config engine', {}, [
  [
    "'vlan 1\\n vlan 2\\nup' | ansible.utils.validate('[{name: n, rule: vlan, action: fail}, {name: w, rule: up, action: warn}]', engine='ansible.utils.config')",
    "[{'message': 'n', 'found': 'vlan 1'}, {'message': 'n', 'found': ' vlan 2'}]",
  ],
  [
    "'up' | ansible.utils.validate([{'name': 'n', 'rule': 'up'}], engine='ansible.utils.config')",
    { code: 'value-error' },
  ],
]);

cases('limits', {}, [
  ["{} | ansible.utils.validate({'$ref': '#'})", { code: 'limit-depth' }],
  ["{} | ansible.utils.validate({'$ref': 'other.json'})", { code: 'unsupported' }],
]);
