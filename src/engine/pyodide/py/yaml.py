"""The commonest calls of PyYAML, which every installation of Ansible has, on the engine's YAML."""
from ansible.errors import AnsibleError
from jinja_live.templating import built_in

SafeLoader = FullLoader = SafeDumper = object()


class YAMLError(Exception): ...


def _call(name, value, **options):
    try:
        return built_in('filter', name)(value, **options)
    except AnsibleError as error:
        raise YAMLError(error) from None


def _text(stream):
    text = stream.read() if hasattr(stream, 'read') else stream
    return text.decode() if isinstance(text, bytes) else text


def safe_load(stream):
    return _call('from_yaml', _text(stream))


def safe_load_all(stream):
    return iter(_call('from_yaml_all', _text(stream)))


def load(stream, Loader):
    return safe_load(stream)


def safe_dump(data, stream=None, Dumper=None, default_flow_style=False, allow_unicode=False, **options):
    text = _call('to_yaml', data, default_flow_style=default_flow_style, **options)
    if not allow_unicode and not text.isascii():
        raise ImportError('only allow_unicode=True can write text that is not ASCII', name='yaml')
    # Ansible's emitter leaves out the end marker that PyYAML's own puts after a plain scalar.
    if not isinstance(data, (list, tuple, dict)) and text[0] not in '\'"|>!' and not text.endswith('...\n'):
        text += '...\n'
    if stream is None:
        return text
    stream.write(text)


dump = safe_dump
