// React and Vue take over a server's HTML only if it is as they left it, so nothing is added before then.

/** Milliseconds after the page has loaded. By then a framework is taken not to be coming. */
const PATIENCE = 4000;

function hasProperty(element: Element | null, prefix: string): boolean {
  return Object.keys(element ?? {}).some((key) => key.startsWith(prefix));
}

function isHydrating(block: Element): boolean {
  if (block.closest('#__docusaurus, #__next')) {
    const said = document.documentElement.dataset.hasHydrated;
    return said ? said === 'false' : !hasProperty(block, '__reactFiber');
  }
  const app = block.closest('.vp-doc, .VPContent')?.closest('#app') ?? block.closest('#__nuxt');
  return Boolean(app) && !hasProperty(app, '__vue_app__');
}

export function mustWait(block: Element): boolean {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const isLate =
    document.readyState === 'complete' && performance.now() > (navigation?.loadEventStart ?? 0) + PATIENCE;
  return document.readyState === 'loading' || (!isLate && isHydrating(block));
}
