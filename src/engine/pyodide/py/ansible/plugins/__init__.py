"""No code lives here, where the submodule `filter` hides Python's function of that name."""

from ._options import AnsiblePlugin

__all__ = ['AnsiblePlugin']
