"""The Sphinx extension."""

import shutil
from importlib.metadata import version
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.errors import ConfigError
from sphinx.util.typing import ExtensionMetadata

from .site import SCRIPT, SettingError, Site

PREFIX = 'jinja_live_'
DEFAULTS: dict[str, Any] = {
    'selector': 'pre',
    'dialect': None,
    'dialect_switch': True,
    'fixtures': None,
    'collections': [],
    'pyodide': None,
}


def add_to_site(app: Sphinx) -> None:
    # E-books and help files are HTML too, but their readers load no modules.
    if app.builder.format != 'html' or getattr(app.builder, 'embedded', False):
        return
    try:
        site = Site(Path(app.confdir), **{name: app.config[PREFIX + name] for name in DEFAULTS})
    except SettingError as error:
        raise ConfigError(f'{PREFIX}{error}') from None

    for path, source in site.files.items():
        target = Path(app.outdir, '_static', path)
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, target)

    def add_script(app: Sphinx, page: str, template: str, context: dict[str, Any], tree: object) -> None:
        attributes: dict[str, Any] = site.attributes(lambda path: context['pathto'](f'_static/{path}', True))
        app.add_js_file(SCRIPT, **attributes)

    app.connect('html-page-context', add_script)


def setup(app: Sphinx) -> ExtensionMetadata:
    for name, default in DEFAULTS.items():
        app.add_config_value(PREFIX + name, default, 'html')
    app.connect('builder-inited', add_to_site)
    return {'version': version('jinja-live'), 'parallel_read_safe': True, 'parallel_write_safe': True}
