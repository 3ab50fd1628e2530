/** The words that stand with a first result. They load with the view. */
export const viewEnglish = {
  empty: '(empty)',
  stale: 'Before this edit:',
  overdue: 'The time limit was passed, so the example was stopped.',
  overdueHint: 'A regular expression such as (a+)+ can take for ever.',
  copy: 'Copy',
  invitation: 'Give “{name}” a value to see the result.',
  addVariable: 'Add “{name}”',
  runPython: 'Run… (6 MB)',
  runAgain: 'Run again',
  'ansible-2.21': 'Ansible 2.19+',
  'ansible-2.18': 'Ansible ≤ 2.18',
  jinja2: 'Jinja',
  worksIn: 'This works in {name}.',
  switchTo: 'Switch to {name}',
};
