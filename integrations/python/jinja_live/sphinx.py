"""The Sphinx extension."""

import shutil
from importlib.metadata import version
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.errors import ConfigError, ExtensionError
from sphinx.util import logging
from sphinx.util.typing import ExtensionMetadata

from .results import CheckError, write_results
from .site import FOLDER, SCRIPT, SettingError, Site

PREFIX = 'jinja_live_'
DEFAULTS: dict[str, Any] = {
    'selector': 'pre',
    'dialect': None,
    'dialect_switch': True,
    'fixtures': None,
    'collections': [],
    'python': False,
    'pyodide': None,
    'results': True,
    'check': False,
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

    # The json and pickle builders write data, of which another program makes the pages.
    if hasattr(app.builder, 'implementation'):
        return

    def add_script(app: Sphinx, page: str, template: str, context: dict[str, Any], tree: object) -> None:
        attributes: dict[str, Any] = site.attributes(lambda path: context['pathto'](f'_static/{path}', True))
        app.add_js_file(SCRIPT, **attributes)

    def finish(app: Sphinx, failure: Exception | None) -> None:
        if failure:
            return
        cache = Path(app.doctreedir, f'jinja-live-{app.builder.name}.json')
        try:
            write_results(site, Path(app.outdir), f'_static/{FOLDER}', cache, logging.getLogger(__name__))
        except CheckError as error:
            raise ExtensionError(f'jinja-live: {error}') from None

    app.connect('html-page-context', add_script)
    # Late, as other extensions may still change the pages.
    app.connect('build-finished', finish, priority=900)


def setup(app: Sphinx) -> ExtensionMetadata:
    for name, default in DEFAULTS.items():
        app.add_config_value(PREFIX + name, default, 'html')
    app.connect('builder-inited', add_to_site)
    return {'version': version('jinja-live'), 'parallel_read_safe': True, 'parallel_write_safe': True}
