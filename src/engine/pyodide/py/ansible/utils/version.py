import re
from typing import Any

from ansible.module_utils.compat.version import LooseVersion, Version

_NUMBER = r'0|[1-9]\d*'
_LABEL = rf'(?:{_NUMBER}|\d*[a-zA-Z-][0-9a-zA-Z-]*)'
SEMVER_RE = re.compile(
    rf'^(?P<major>{_NUMBER})\.(?P<minor>{_NUMBER})\.(?P<patch>{_NUMBER})'
    rf'(?:-(?P<prerelease>{_LABEL}(?:\.{_LABEL})*))?(?:\+(?P<buildmetadata>[0-9a-zA-Z-]+(?:\.[0-9a-zA-Z-]+)*))?$'
)


def _labels(text: str | None) -> tuple[int | str, ...]:
    return tuple(int(label) if label.isdigit() else label for label in text.split('.')) if text else ()


class SemanticVersion(Version):
    """A version as semver.org defines it."""

    def parse(self, vstring: str) -> None:
        match = SEMVER_RE.match(vstring)
        if not match:
            raise ValueError(f"invalid semantic version '{vstring}'")
        self.vstring = vstring
        self.core = self.major, self.minor, self.patch = int(match[1]), int(match[2]), int(match[3])
        self.prerelease, self.buildmetadata = _labels(match[4]), _labels(match[5])
        self.is_prerelease = bool(self.prerelease)
        self.is_stable = self.major > 0 and not self.prerelease

    @staticmethod
    def from_loose_version(loose_version: LooseVersion) -> 'SemanticVersion':
        match = isinstance(loose_version, LooseVersion) and re.fullmatch(r'([\d.]+)([-+].*)?', loose_version.vstring)
        if not match:
            raise ValueError(f'{loose_version!r} cannot be made a semantic version')
        numbers = [*map(int, match[1].split('.')), 0, 0][:3]
        return SemanticVersion('.'.join(map(str, numbers)) + (match[2] or ''))

    def _order(self) -> Any:
        return self.core, not self.prerelease, [(isinstance(label, str), label) for label in self.prerelease]

    def __repr__(self) -> str:
        return f'SemanticVersion({self.vstring!r})'
