export { b64decode } from '../python/base64.js';
export { PySet } from '../python/set.js';
