"""Rebuilds src/engine/pyodide/libraries/, the real libraries that plugins in Python may import.

Run it from the project's root with Python 3.12, after changing a version below. The build only reads its output.
"""

import gzip
import hashlib
import io
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path

OUTPUT = Path('src/engine/pyodide/libraries')

# By the name that they are imported by: the release, and the SHA-256 of its wheel for the platform below.
RELEASES = {
    'jinja2': ('Jinja2==3.1.6', '85ece4451f492d0c13c5dd7c13a64681a86afae63a5f347908daf103ce6d2f67'),
    'markupsafe': ('MarkupSafe==3.0.4', '8e124f974786f831d6043728e38296969d3579db8896fe004682f5758e613581'),
    'packaging': ('packaging==26.4', '81383611a09c1bc0b08b76e0fd5829d7c6824c65b27a6aee339da133f4233ea2'),
    'six': ('six==1.17.0', '4721f391ed90541fddacab5acf947aa0d3dc7d27b2e1e8eda2be8970586c3274'),
    'tzdata': ('tzdata==2026.6', '0a10eec6e13ef16b627fabed9a5f2ba61a62b1c67f327305f4e7e412a70b4aec'),
    'yaml': ('PyYAML==6.0.5', '16aa9de7f6e3f71936a4bd131b00fe968a35c5964ae7a2af6395c69686860426'),
}
PLATFORM = ['--python-version', '3.12', '--platform', 'manylinux2014_x86_64']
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


def vendor_wheel(name: str, release: str, sha256: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        download = ['download', '--quiet', '--no-deps', '--only-binary=:all:', *PLATFORM, '--dest', folder, release]
        subprocess.run([sys.executable, '-m', 'pip', *download], check=True)
        file = next(Path(folder).iterdir())
        if hashlib.sha256(file.read_bytes()).hexdigest() != sha256:
            sys.exit(f'{file.name} does not have the SHA-256 that this script names.')
        with zipfile.ZipFile(file) as wheel:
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
    vendor_wheel(library_name, *library_release)
vendor_zoneinfo()
sums = [f'{hashlib.sha256(path.read_bytes()).hexdigest()}  {path.name}\n' for path in sorted(OUTPUT.glob('*.tar.gz'))]
(OUTPUT / 'SHA256SUMS').write_text(''.join(sums))
