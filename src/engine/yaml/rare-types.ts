export { b64decode } from '../python/stdlib/base64.js';
export { PySet } from '../python/types/set.js';
