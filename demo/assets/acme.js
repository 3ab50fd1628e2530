export default {
  name: 'acme.util',
  filters: {
    slug: (title) => title.toLowerCase().replace(/\W+/g, '-'),
    mask: {
      params: ['text', 'keep'],
      summary: 'Hides all but the last few characters.',
      run(text, keep = 4) {
        const hidden = Math.max(text.length - keep, 0);
        return '*'.repeat(hidden) + text.slice(hidden);
      },
    },
  },
  tests: {
    privileged: (port) => port < 1024,
  },
};
