"""The MkDocs plugin."""

import re
import zlib
from html import escape
from pathlib import Path

from mkdocs.config import config_options as options
from mkdocs.config.base import Config
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import BasePlugin
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page
from mkdocs.utils import get_relative_url

from .site import DIST, SCRIPT, SettingError, Site

HIGHLIGHT = 'pymdownx.highlight'


class Settings(Config):  # type: ignore[no-untyped-call]
    selector = options.Type(str, default='pre')
    dialect = options.Optional(options.Type(str))
    dialect_switch = options.Type(bool, default=True)
    fixtures = options.Optional(options.Type(str))
    collections = options.ListOfItems(options.Type(str), default=[])
    pyodide = options.Optional(options.Type(str))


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
        def url_of(path: str) -> str:
            return get_relative_url(path, page.url)

        attributes = {'src': url_of(self.script), **self.site.attributes(url_of)}
        tag = '<script' + ''.join(f' {name}="{escape(value)}"' for name, value in attributes.items()) + '></script>'
        # A minifier may have left out the end of the head.
        end = re.search(r'</head>|<body\b', output, re.IGNORECASE)
        at = end.start() if end else len(output)
        return output[:at] + tag + output[at:]
