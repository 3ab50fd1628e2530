const TASK_KEYS =
  'hosts|block|when|loop|with_\\w+|register|(?:include|import)_\\w+|\\w+\\.\\w+\\.\\w+|debug|set_fact|assert|fail';
/** These are also common keys in data, so they count only with arguments beneath them or as pairs. */
const MODULES = 'apt|copy|dnf|file|get_url|lineinfile|package|pip|service|stat|systemd|template|uri|user|yum';

/** Whether a text is a list of tasks or plays. It goes by looks, so that a slip in the YAML does not change the mode. */
export function looksLikeTasks(given: string): boolean {
  if (!/^\s*[#-]/.test(given)) return false;
  const text = given.slice(Number(given[0] === '\ufeff')).replaceAll('\xa0', ' ');
  const first = /^(?![ \t]*(?:#|---|\r?$))( *)(-\s+[\w.]+:)?/m.exec(text);
  if (!first?.[2] || /^\{%/m.test(text)) return false;
  const start = `^${first[1]}[- ] +`;
  const key = new RegExp(
    `${start}(?:(?:${TASK_KEYS}|command|shell):|(?:${MODULES}):(?: +\\w+=|\\s*\\n +\\w+:))`,
    'm',
  );
  return key.test(text);
}
