/** The control that shows a panel of tabs: by ARIA, or by its place, as in Docusaurus, VitePress and Material for MkDocs. */
function tabOf(panel: Element): HTMLElement | null | undefined {
  const named = document.getElementById(panel.getAttribute('aria-labelledby') ?? '');
  if (named) return named;
  const group = panel.parentElement?.parentElement;
  const tabs = group?.querySelectorAll<HTMLElement>(
    ':scope > input[type=radio], :scope > * > :is([role=tab], input[type=radio])',
  );
  // In Sphinx, a panel comes after its label.
  const label = panel.previousElementSibling;
  return label instanceof HTMLLabelElement
    ? label
    : tabs?.[[...(panel.parentElement?.children ?? [])].indexOf(panel)];
}

/** Opens each `<details>` and each tab that hides an element, from the outside in. */
export function reveal(element: Element): void {
  const ancestors: Element[] = [];
  for (let each = element.parentElement; each; each = each.parentElement) ancestors.unshift(each);
  for (const each of ancestors) {
    if (each instanceof HTMLDetailsElement) each.open = true;
    else if (getComputedStyle(each).display === 'none') tabOf(each)?.click();
  }
}
