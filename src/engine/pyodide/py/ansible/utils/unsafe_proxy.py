"""What a plugin returns is never evaluated again, so there is nothing to mark."""
AnsibleUnsafeText, AnsibleUnsafeBytes = str, bytes


def wrap_var(value):
    return value
