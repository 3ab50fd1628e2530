"""Writes the results into a built site, by running `jinja-live site` in Node."""

import re
import shutil
import subprocess
import time
from pathlib import Path
from typing import Protocol

from .site import DIST, Site

OLDEST_NODE = 20
NO_NODE = f'there is no Node {OLDEST_NODE} or later on the PATH'
WRONG_EXAMPLE = 1
"""An exit status of the command."""

said: set[str] = set()
"""A preview builds many times in one process."""


class Log(Protocol):
    def info(self, message: str, /) -> None: ...
    def warning(self, message: str, /) -> None: ...


class CheckError(Exception):
    """A stated result is wrong, or the results could not be checked."""


def find_node() -> str | None:
    node = shutil.which('node')
    version = node and re.match(rb'v(\d+)', subprocess.run([node, '--version'], capture_output=True).stdout)
    return node if version and int(version[1]) >= OLDEST_NODE else None


def write_results(site: Site, folder: Path, assets: str, cache: Path, log: Log) -> None:
    """`assets` is where our files are within `folder`."""
    if not site.writes_results or not any(folder.rglob('*.html')):
        return
    started = time.monotonic()
    node = find_node()
    if not node:
        if site.checks:
            raise CheckError(f'the examples cannot be checked, as {NO_NODE}.')
        if NO_NODE not in said:
            log.info(f'jinja-live: {NO_NODE}, so results are not written into the pages. The examples are still live.')
        said.add(NO_NODE)
        return

    flags = ['--assets', assets, '--cache', str(cache.resolve())]
    if site.pyodide:
        flags += ['--pyodide', str(site.pyodide.resolve())]
    if site.checks:
        flags.append('--check')
    command = [node, str(DIST / 'cli.js'), 'site', *flags, '.']
    done = subprocess.run(command, cwd=folder, capture_output=True, encoding='utf-8', errors='replace')
    if done.returncode != 0 and site.checks:
        reason = 'an example is wrong' if done.returncode == WRONG_EXAMPLE else 'the examples could not be checked'
        raise CheckError(f'{reason}.\n{done.stdout}{done.stderr}'.strip())
    if done.stderr:
        (log.info if done.returncode == 0 else log.warning)(done.stderr.strip())
    if done.stdout:
        log.info(f'jinja-live: {done.stdout.strip()} ({time.monotonic() - started:.1f} s)')
