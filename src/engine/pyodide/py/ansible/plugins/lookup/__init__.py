"""No code lives here, where the submodules `list` and `dict` hide Python's types of those names."""

from ._base import LookupBase, display

__all__ = ['LookupBase', 'display']
