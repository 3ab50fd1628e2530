"""Rebuilds src/engine/pyodide/libraries/, the real libraries that plugins in Python may import.

Run it from the project's root with Python 3.12, after changing a version below. The build only reads its output.
"""

import gzip
import io
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path

OUTPUT = Path('src/engine/pyodide/libraries')

# By the name that they are imported by.
RELEASES = {
    'jinja2': 'Jinja2==3.1.6',
    'markupsafe': 'MarkupSafe==3.0.4',
    'packaging': 'packaging==26.4',
    'six': 'six==1.17.0',
    'tzdata': 'tzdata==2026.6',
    'yaml': 'PyYAML==6.0.5',
}
# Each library has a version in Python of what these hold.
COMPILED = ('.so', '.pyd', '.c', '.pyi')


def write(name: str, title: str, files: dict[str, bytes], licences: list[bytes]) -> None:
    """The same files always give the same bytes."""
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode='w', format=tarfile.USTAR_FORMAT) as archive:
        for path, data in sorted(files.items()):
            entry = tarfile.TarInfo(path)
            entry.size = len(data)
            archive.addfile(entry, io.BytesIO(data))
    (OUTPUT / f'{name}.tar.gz').write_bytes(gzip.compress(packed.getvalue(), mtime=0))
    (OUTPUT / f'{name}.LICENSE').write_bytes(b'\n\n'.join([title.encode(), *licences]))


def vendor_wheel(name: str, release: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        download = ['download', '--quiet', '--no-deps', '--only-binary=:all:', '--dest', folder, release]
        subprocess.run([sys.executable, '-m', 'pip', *download], check=True)
        with zipfile.ZipFile(next(Path(folder).iterdir())) as wheel:
            contents = {path: wheel.read(path) for path in wheel.namelist() if not path.endswith(('/', *COMPILED))}
    files = {path: data for path, data in contents.items() if path.startswith((f'{name}/', f'{name}.py'))}
    licences = [data for path, data in contents.items() if '.dist-info/' in path and 'LICENSE' in path]
    write(name, release.replace('==', ' '), files, licences)


def vendor_zoneinfo() -> None:
    """Pyodide leaves this file out of the standard library."""
    library = Path(sysconfig.get_path('stdlib'))
    files = {'_zoneinfo.py': (library / 'zoneinfo/_zoneinfo.py').read_bytes()}
    title = f'zoneinfo/_zoneinfo.py of Python {sysconfig.get_python_version()}'
    write('zoneinfo', title, files, [(library / 'LICENSE.txt').read_bytes()])


OUTPUT.mkdir(exist_ok=True)
for library_name, library_release in RELEASES.items():
    vendor_wheel(library_name, library_release)
vendor_zoneinfo()
