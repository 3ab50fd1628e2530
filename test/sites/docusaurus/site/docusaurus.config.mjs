const baseUrl = '/docs/'; // Where the site is served, or '/'.

export default {
  baseUrl,
  scripts: [{ src: `${baseUrl}jinja-live/jinja-live.js`, type: 'module', 'data-upgrade': 'pre' }],
  title: 'Handbook',
  url: 'https://example.com',
  presets: [['classic', { docs: { routeBasePath: '/' }, blog: false, pages: false }]],
};
