import { cases } from '../../support/cases.js';

const vars = 'few: !!set {8, 1}\nmore: !!set {1, 8, 3}';

cases('sets from YAML', { vars }, [
  [
    "[few, few ~ '', (more - few) ~ '', few < more, few == more, 8 in few, few | length]",
    "[[8, 1], '{8, 1}', '{3}', True, False, True, 2]",
  ],
  [
    '[few.union([2], [16]), more.intersection([3, 8]), more.difference([1]), few.symmetric_difference([1, 2])]',
    '[[8, 1, 2, 16], [8, 3], [8, 3], [8, 2]]',
  ],
  ['[few.issubset(more), few.issuperset([1]), few.isdisjoint([2])]', '[True, True, True]'],
  ['few.add([])', { code: 'type-error' }],
  ['few.remove(2)', { code: 'missing-key' }],
]);

cases('changing a set', { vars, mode: 'template' }, [
  ["{{ few.add(2) }}{{ few.discard(8) }}{{ few.update([5]) }}{{ few.pop() }} {{ few ~ '' }}", '1 {2, 5}'],
  [
    '{{ more.intersection_update([1, 3]) }}{{ more.symmetric_difference_update([3, 4]) }}{{ more }}.',
    '{1, 4}.',
  ],
  ['{{ few.copy().clear() }}{{ few.difference_update(more) }}{{ few }}.', 'set().'],
]);
