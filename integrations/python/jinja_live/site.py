"""What any generator must add to a site: some files, and one script on each page."""

from collections.abc import Callable, Sequence
from pathlib import Path
from urllib.parse import quote

DIST = Path(__file__).parent / 'dist'
FOLDER = 'jinja-live'
SCRIPT = f'{FOLDER}/jinja-live.js'
DIALECTS = ('ansible-2.21', 'ansible-2.18', 'jinja2')


class SettingError(Exception):
    def __init__(self, name: str, reason: str) -> None:
        super().__init__(f'{name}: {reason}')


def is_url(place: str) -> bool:
    return place.startswith(('https://', 'http://'))


class Site:
    """The arguments are the user's settings. Paths in them start from `root`, the folder of the config file."""

    def __init__(
        self,
        root: Path,
        *,
        selector: str,
        dialect: str | None,
        dialect_switch: bool,
        fixtures: str | Path | None,
        collections: Sequence[str | Path],
        python: bool,
        pyodide: str | Path | None,
        results: bool,
        check: bool,
    ) -> None:
        if dialect is not None and dialect not in DIALECTS:
            raise SettingError('dialect', f'{dialect!r} is not one of {", ".join(DIALECTS)}.')
        if isinstance(collections, str | Path):
            raise SettingError('collections', 'it must be a list.')
        if check and not results:
            raise SettingError('check', 'it needs results to be on.')
        self.writes_results = results
        self.checks = check
        self.pyodide = root / pyodide if pyodide and not is_url(str(pyodide)) else None
        """The folder of Pyodide, if the site has its own copy."""
        self._root = root
        self._python = {'data-python': 'true'} if python else {}
        self._plain = {
            'data-upgrade': selector,
            'data-dialect': dialect,
            'data-dialect-switch': None if dialect_switch else 'off',
        }
        self.files: dict[str, Path] = {}
        """The files to copy, by their path in the site."""
        self._add_folder(DIST, FOLDER, leaving_out='cli*')
        self._places = {
            'data-fixtures': [self._add_file('fixtures', str(fixtures))] if fixtures else [],
            'data-python-collections': [self._add_file('collections', str(each)) for each in collections],
            'data-python': [self._add_pyodide(str(pyodide))] if pyodide else [],
        }

    def attributes(self, url_of: Callable[[str], str]) -> dict[str, str]:
        """Those of the script, except `src`. `url_of` leads from the page to a path in the site."""
        urls = {
            name: ' '.join(place if is_url(place) else url_of(quote(place)) for place in places)
            for name, places in self._places.items()
        }
        given = {name: value for name, value in {**self._plain, **urls}.items() if value}
        return {'type': 'module', **self._python, **given}

    def _add_folder(self, source: Path, target: str, leaving_out: str | None = None) -> None:
        for path in sorted(source.rglob('*')):
            if path.is_file() and not (leaving_out and path.parent == source and path.match(leaving_out)):
                self.files[f'{target}/{path.relative_to(source).as_posix()}'] = path

    def _add_file(self, setting: str, place: str) -> str:
        if is_url(place):
            return place
        source = self._root / place
        if not source.is_file():
            raise SettingError(setting, f'there is no file {source}.')
        target = f'{FOLDER}/{setting}/{source.name}'
        if self.files.setdefault(target, source) != source:
            raise SettingError(setting, f'two files are named {source.name}.')
        return target

    def _add_pyodide(self, place: str) -> str:
        if is_url(place):
            return place
        source = self._root / place
        if not (source / 'pyodide.mjs').is_file():
            raise SettingError('pyodide', f'there is no pyodide.mjs in {source}.')
        self._add_folder(source, f'{FOLDER}/pyodide')
        return f'{FOLDER}/pyodide/pyodide.mjs'
