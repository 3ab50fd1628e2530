/**
 * Objects that Ansible copies each time that they are read from a list or a dict, so that they are never seen twice.
 * Only `to_yaml` can tell: it writes an anchor for any other object that it meets again.
 */
export const copiedWhenRead = new WeakSet<object>();
