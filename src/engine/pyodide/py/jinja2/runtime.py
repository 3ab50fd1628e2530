from .exceptions import UndefinedError


class Undefined:
    def __init__(self, hint=None, obj=None, name=None):
        self._words = hint or f'{name!r} is undefined'

    def _fail(self, *args):
        raise UndefinedError(self._words)

    def __getattr__(self, name):
        if name.startswith('__'):
            raise AttributeError(name)
        self._fail()

    def __repr__(self):
        return 'Undefined'

    def __str__(self):
        return ''

    def __len__(self):
        return 0

    def __iter__(self):
        return iter(())


for _use in 'add radd sub rsub mul rmul truediv rtruediv floordiv mod pow neg lt le gt ge int float getitem call'.split():
    setattr(Undefined, f'__{_use}__', lambda self, *args: self._fail())


class StrictUndefined(Undefined):
    __str__ = __len__ = __iter__ = __bool__ = __eq__ = __hash__ = Undefined._fail
