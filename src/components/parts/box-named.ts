export function boxNamed(root: ParentNode, name: string): HTMLTextAreaElement | null | undefined {
  const editors = [...root.querySelectorAll<HTMLElement>('.editor')];
  return editors.find(({ dataset }) => dataset.name === name)?.querySelector('textarea');
}
