"""The MkDocs plugin."""

import logging
import re
import zlib
from collections.abc import Callable
from html import escape
from pathlib import Path
from urllib.parse import urlsplit

from mkdocs.config import config_options as options
from mkdocs.config.base import Config
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import BasePlugin, event_priority
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page
from mkdocs.utils import get_relative_url
from platformdirs import user_cache_path

from .results import CheckError, write_results
from .site import DIST, FOLDER, SCRIPT, SettingError, Site

HIGHLIGHT = 'pymdownx.highlight'


class Settings(Config):  # type: ignore[no-untyped-call]
    selector = options.Type(str, default='pre')
    dialect = options.Optional(options.Type(str))
    dialect_switch = options.Type(bool, default=True)
    fixtures = options.Optional(options.Type(str))
    collections = options.ListOfItems(options.Type(str), default=[])
    python = options.Type(bool, default=False)
    pyodide = options.Optional(options.Type(str))
    results = options.Type(bool, default=True)
    check = options.Type(bool, default=False)


def name_languages(config: MkDocsConfig) -> None:
    """Plain fences say which language a block is in. Those of PyMdown do so only when asked."""
    extensions = config.markdown_extensions
    if 'pymdownx.superfences' in extensions and HIGHLIGHT not in extensions:
        extensions.append(HIGHLIGHT)
    if HIGHLIGHT in extensions:
        config.mdx_configs.setdefault(HIGHLIGHT, {}).setdefault('pygments_lang_class', True)


class JinjaLivePlugin(BasePlugin[Settings]):  # type: ignore[no-untyped-call]
    def on_config(self, config: MkDocsConfig) -> None:
        try:
            self.site = Site(Path(config.config_file_path or '').parent, **self.config)
        except SettingError as error:
            raise PluginError(f'jinja-live: {error}') from None
        # Of our files only the script has no hash in its name, and an old one asks for chunks that are gone.
        self.script = f'{SCRIPT}?v={zlib.crc32(self.site.files[SCRIPT].read_bytes()):08x}'
        config.watch.extend(str(path) for path in self.site.files.values() if DIST not in path.parents)
        name_languages(config)

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> Files:
        for path, source in self.site.files.items():
            file = File.generated(config, path, abs_src_path=str(source))
            if path in files.src_uris:
                files.remove(file)
            if not file.is_documentation_page():
                files.append(file)
        return files

    def on_post_page(self, output: str, /, *, page: Page, config: MkDocsConfig) -> str:
        return self.with_script(output, lambda path: get_relative_url(path, page.url))

    def on_post_template(self, output_content: str, /, *, template_name: str, config: MkDocsConfig) -> str:
        """With instant navigation, a visit that starts on one of the theme's own pages loads no other script."""
        if template_name == '404.html':
            # It is served at any address.
            top = urlsplit(config.site_url or '/').path
            return self.with_script(output_content, lambda path: top + path)
        if template_name in config.theme.static_templates and template_name.endswith('.html'):
            return self.with_script(output_content, lambda path: get_relative_url(path, template_name))
        return output_content

    # Late, as other plugins may still change the pages.
    @event_priority(-100)
    def on_post_build(self, *, config: MkDocsConfig) -> None:
        name = zlib.crc32(str(config.config_file_path).encode())
        cache = user_cache_path('jinja-live') / f'{name:08x}.json'
        try:
            write_results(
                self.site, Path(config.site_dir), FOLDER, cache, logging.getLogger('mkdocs.plugins.jinja_live')
            )
        except CheckError as error:
            raise PluginError(f'jinja-live: {error}') from None

    def with_script(self, output: str, url_of: Callable[[str], str]) -> str:
        attributes = {'src': url_of(self.script), **self.site.attributes(url_of)}
        tag = '<script' + ''.join(f' {name}="{escape(value)}"' for name, value in attributes.items()) + '></script>'
        # A minifier may have left out the end of the head.
        end = re.search(r'</head>|<body\b', output, re.IGNORECASE)
        at = end.start() if end else len(output)
        return output[:at] + tag + output[at:]
