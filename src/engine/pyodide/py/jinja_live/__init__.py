"""The Python half of the bridge between the engine and plugins. The engine calls `main.serve`."""

import sys

# The datetime module that is written in Python reads the clock through `time`, which machine.py can set.
sys.modules.pop('datetime', None)
sys.modules['_datetime'] = None  # type: ignore[assignment]
sys.dont_write_bytecode = True
