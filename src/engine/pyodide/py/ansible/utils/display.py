from jinja_live.wire import ask


class Display:
    """Warnings reach the result. There is no terminal for the rest."""

    verbosity = 0

    def warning(self, msg, *_, **__):
        ask('warn', str(msg))

    def display(self, msg, *_, **__):
        pass

    deprecated = error = warning
    debug = verbose = banner = v = vv = vvv = vvvv = vvvvv = vvvvvv = display
