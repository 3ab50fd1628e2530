from jinja_live.templating import Templar
from jinja_live.wire import Marker as AnsibleUndefined, Template


def accept_args_markers(function):
    function.accept_args_markers = True
    return function


def accept_lazy_markers(function):
    return function


def trust_as_template(value):
    return Template(value)


def is_trusted_as_template(value):
    return isinstance(value, Template)
