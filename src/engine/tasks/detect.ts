const TASK_KEYS =
  'tasks|become|ignore_errors|delegate_to|block|when|loop|with_\\w+|register|(?:include|import)_\\w+|\\w+\\.\\w+\\.\\w+|debug|set_fact|assert|fail';
/** These are also common keys in data, so they count only with arguments beneath them, in braces or as pairs. */
const MODULES =
  'apt|blockinfile|copy|cron|dnf|file|find|get_url|git|group|ini_file|lineinfile|package|pip|replace|service|slurp|stat|systemd|template|unarchive|uri|user|wait_for|yum';
/** With a list these are Kubernetes' keys, and with the path of a shell a user's. */
const LINES = '(?:hosts|command|shell):(?!\\s*[[-]| +/\\S*bin/(?:\\w*sh|nologin|false)\\r?$)';
const PLAY_KEYS = /^(?:(?:pre_|post_)?tasks|handlers|vars(?:_\w+)?|name|hosts|become|gather_facts|roles)$/;
/** The first line that is no comment: its indent, and the start of a list's item or else its key. */
const FIRST_CODE = /^(?![ \t]*(?:#|---|\r?$))( *)(?:(-\s+[\w.]+:)|(\w+):)?/m;

/** Whether a text is tasks or plays. It goes by looks, so that a slip in the YAML does not change the mode. */
export function looksLikeTasks(given: string): boolean {
  if (!/^\s*(?:[#-]|\w+:)/.test(given)) return false;
  const text = given.slice(Number(given[0] === '\ufeff')).replaceAll('\xa0', ' ');
  const first = FIRST_CODE.exec(text);
  if (!first || /^\{%/m.test(text)) return false;
  if (PLAY_KEYS.test(first[3] ?? '')) {
    // A play without its dash: what stands under its `tasks:` decides.
    const section = new RegExp(`^${first[1]}(?:(?:pre_|post_)?tasks|handlers):(?=\\s+[#-])`, 'm').exec(text);
    return section !== null && startsWithTask(text.slice(section.index + section[0].length));
  }
  return startsWithTask(text);
}

function startsWithTask(text: string): boolean {
  const first = FIRST_CODE.exec(text);
  if (!first?.[2]) return false;
  const start = `^${first[1]}[- ] +`;
  const key = new RegExp(
    `${start}(?:(?:${TASK_KEYS}):|${LINES}|(?:${MODULES}):(?: +\\w+=| +\\{\\s*\\w+:|\\s*\\n +\\w+:))`,
    'm',
  );
  return key.test(text);
}
