"""Live Ansible and Jinja examples for Sphinx and MkDocs sites."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from sphinx.application import Sphinx
    from sphinx.util.typing import ExtensionMetadata


def setup(app: Sphinx) -> ExtensionMetadata:
    """Sphinx calls this. The import is here because a MkDocs site has no Sphinx."""
    from . import sphinx

    return sphinx.setup(app)
