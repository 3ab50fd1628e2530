const base = '/docs/'; // Where the site is served, or '/'.

export default {
  base,
  head: [['script', { type: 'module', src: `${base}jinja-live/jinja-live.js`, 'data-upgrade': 'pre' }]],
  title: 'Handbook',
  themeConfig: { search: { provider: 'local' } },
};
