"""The Python half of the bridge between the engine and plugins. The engine calls `main.serve`."""

import sys

from _jinja_live_engine import takes_compiled

# The datetime module that is written in Python reads the clock through `time`, which machine.py can set.
if not takes_compiled:
    sys.modules.pop('datetime', None)
    sys.modules['_datetime'] = sys.modules['_zoneinfo'] = None  # type: ignore[assignment]
sys.dont_write_bytecode = True
