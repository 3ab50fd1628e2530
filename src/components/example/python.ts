// Python is a big download, so examples put it off. Once one has started it, none has a reason to wait.
export let isPythonWanted = false;

export function wantPython(): void {
  if (isPythonWanted) return;
  isPythonWanted = true;
  for (const element of document.querySelectorAll('jinja-live')) element.requestUpdate();
}
