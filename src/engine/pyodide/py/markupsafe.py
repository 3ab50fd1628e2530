import html


def escape(value):
    if hasattr(value, '__html__'):
        return Markup(value.__html__())
    return Markup(html.escape(str(value), quote=False).replace('"', '&#34;').replace("'", '&#39;'))


def _escaped(value):
    return escape(value) if isinstance(value, str) else value


class Markup(str):
    escape = staticmethod(escape)

    def __html__(self):
        return self

    def __repr__(self):
        return f'Markup({str.__repr__(self)})'

    def __add__(self, other):
        return Markup(str.__add__(self, _escaped(other)))

    def __radd__(self, other):
        return Markup(str.__add__(_escaped(other), self))

    def __mod__(self, values):
        return Markup(str.__mod__(self, tuple(map(_escaped, values if isinstance(values, tuple) else [values]))))

    def join(self, items):
        return Markup(str.join(self, map(escape, items)))

    def format(self, *args, **keywords):
        return Markup(str.format(self, *map(_escaped, args), **{key: _escaped(each) for key, each in keywords.items()}))
