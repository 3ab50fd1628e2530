const TASK_KEYS =
  'tasks|become|ignore_errors|delegate_to|block|when|loop|with_\\w+|register|(?:include|import)_\\w+|\\w+\\.\\w+\\.\\w+|debug|set_fact|assert|fail';
/** These are also common keys in data, so they count only with arguments beneath them or as pairs. */
const MODULES =
  'apt|blockinfile|copy|cron|dnf|file|find|get_url|git|group|lineinfile|package|pip|replace|service|stat|systemd|template|unarchive|uri|user|wait_for|yum';
/** With a list these are Kubernetes' keys, and with the path of a shell a user's. */
const LINES = '(?:hosts|command|shell):(?!\\s*[[-]| +/\\S*bin/(?:\\w*sh|nologin|false)\\r?$)';

/** Whether a text is a list of tasks or plays. It goes by looks, so that a slip in the YAML does not change the mode. */
export function looksLikeTasks(given: string): boolean {
  if (!/^\s*[#-]/.test(given)) return false;
  const text = given.slice(Number(given[0] === '\ufeff')).replaceAll('\xa0', ' ');
  const first = /^(?![ \t]*(?:#|---|\r?$))( *)(-\s+[\w.]+:)?/m.exec(text);
  if (!first?.[2] || /^\{%/m.test(text)) return false;
  const start = `^${first[1]}[- ] +`;
  const key = new RegExp(
    `${start}(?:(?:${TASK_KEYS}):|${LINES}|(?:${MODULES}):(?: +\\w+=|\\s*\\n +\\w+:))`,
    'm',
  );
  return key.test(text);
}
