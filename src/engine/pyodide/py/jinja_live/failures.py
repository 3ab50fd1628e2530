"""Describes an exception to the engine. The other half is failure.ts."""

import traceback
from typing import Any

from .ansible_modules import advice_for
from .imports import missing_libraries
from .machine import is_plugin_code
from .stopping import Unsupported


def _missing_library(error: BaseException) -> str | None:
    """A library whose absence is, or may be, the reason for the error."""
    if isinstance(error, ModuleNotFoundError):
        return None if (error.name or 'ansible').startswith('ansible') else error.name
    frames = [frame for frame, _ in traceback.walk_tb(error.__traceback__)]
    return next((name for frame in reversed(frames) for name in missing_libraries(frame.f_globals)), None)


def blame(error: Exception, path: str, line: int, advice: str | None = None) -> Exception:
    """Gives a place to a mistake that shows only outside the plugin's code, such as a missing return."""
    vars(error).update(plugin_places=[(path, line)], plugin_advice=advice)
    return error


def describe(error: BaseException) -> dict[str, Any]:
    places = [*getattr(error, 'plugin_places', [])]
    places += [(frame.f_code.co_filename, line) for frame, line in traceback.walk_tb(error.__traceback__)]
    message = f'{type(error).__name__}: {error}'.removesuffix(': ')
    if isinstance(error, SyntaxError):
        places.append((error.filename or '', error.lineno or 1))
        message = f'{type(error).__name__}: {error.msg}'
    if isinstance(error, Unsupported):
        places, message = error.frames, str(error)
    path, line = next((place for place in reversed(places) if is_plugin_code(place[0])), (None, None))
    return {
        'message': message,
        'path': path,
        'line': line,
        'unsupportedHint': error.hint if isinstance(error, Unsupported) else None,
        'advice': advice_for(error) if isinstance(error, ImportError) else getattr(error, 'plugin_advice', None),
        'missingLibrary': _missing_library(error),
    }
