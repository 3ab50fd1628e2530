def _handler(errors):
    return 'surrogateescape' if errors is None or errors.startswith('surrogate_') else errors


def _other(obj, nonstring, convert):
    if nonstring == 'passthru':
        return obj
    if nonstring in ('simplerepr', 'empty'):
        return convert(str(obj) if nonstring == 'simplerepr' else '')
    raise TypeError(f'{type(obj).__name__} is not a string')


def to_text(obj, encoding='utf-8', errors=None, nonstring='simplerepr'):
    if isinstance(obj, bytes):
        return obj.decode(encoding, _handler(errors))
    return obj if isinstance(obj, str) else _other(obj, nonstring, str)


def to_bytes(obj, encoding='utf-8', errors=None, nonstring='simplerepr'):
    if isinstance(obj, bytes):
        return obj
    if not isinstance(obj, str):
        return _other(obj, nonstring, lambda text: to_bytes(text, encoding, errors))
    try:
        return obj.encode(encoding, _handler(errors))
    except UnicodeEncodeError:
        if errors not in (None, 'surrogate_then_replace'):
            raise
        return obj.encode(encoding, 'replace')


to_native = to_text
