"""Checks parameters against an argument spec, as Ansible's guide for module authors describes one."""

import copy
from collections.abc import Iterator
from typing import Any

from ansible.module_utils import errors
from ansible.module_utils.common import validation
from ansible.module_utils.errors import AnsibleValidationError

Parameters = dict[str, Any]


def _broken_rules(rules: dict[str, Any], given: Parameters) -> Iterator[AnsibleValidationError]:
    def count(names: Any) -> int:
        return sum(name in given for name in names)

    for names in rules.get('required_one_of') or ():
        if count(names) == 0:
            yield errors.RequiredOneOfError(f'one of the following is required: {", ".join(names)}')
    for names in rules.get('required_together') or ():
        if 0 < count(names) < len(names):
            yield errors.RequiredTogetherError(f'parameters are required together: {", ".join(names)}')
    for key, value, names, *any_will_do in rules.get('required_if') or ():
        if key in given and given[key] == value and count(names) < (1 if any(any_will_do) else len(names)):
            yield errors.RequiredIfError(f'{key} is {value} but these are missing: {", ".join(names)}')
    for key, names in (rules.get('required_by') or {}).items():
        wanted = [names] if isinstance(names, str) else names
        if given.get(key) is not None and any(given.get(name) is None for name in wanted):
            yield errors.RequiredByError(f"missing parameter(s) required by '{key}': {', '.join(wanted)}")


def _convert(wanted: Any, value: Any) -> Any:
    name = 'jsonarg' if wanted == 'json' else wanted
    return (wanted if callable(wanted) else getattr(validation, f'check_type_{name}'))(value)


def _check_option(name: str, option: dict[str, Any], given: Parameters) -> Iterator[AnsibleValidationError]:
    try:
        value = _convert(option.get('type') or 'str', given[name])
        if option.get('elements'):
            value = [_convert(option['elements'], item) for item in value]
    except (TypeError, ValueError) as error:
        yield errors.ArgumentTypeError(f"argument '{name}' has the wrong type: {error}")
        return
    given[name] = value
    items = value if isinstance(value, list) else [value]
    if option.get('choices') is not None and any(item not in option['choices'] for item in items):
        choices = ', '.join(map(str, option['choices']))
        yield errors.ArgumentValueError(f'value of {name} must be one of: {choices}, got: {value}')
    if option.get('options') is not None:
        for item in items:
            yield from _check(option['options'], option, item)


def _fill_in(name: str, option: dict[str, Any], given: Parameters) -> None:
    for alias in option.get('aliases') or ():
        if alias in given:
            given[name] = given[alias]
    if name not in given and option.get('fallback'):
        find, *arguments = option['fallback']
        try:
            given[name] = find(*(arguments[0] if arguments else ()))
        except errors.AnsibleFallbackNotFound:
            return


def _check(spec: dict[str, Any], rules: dict[str, Any], given: Parameters) -> Iterator[AnsibleValidationError]:
    """Converts and completes `given` in place."""
    for name, option in spec.items():
        _fill_in(name, option, given)
    for names in rules.get('mutually_exclusive') or ():
        if sum(name in given for name in names) > 1:
            yield errors.MutuallyExclusiveError(f'parameters are mutually exclusive: {"|".join(names)}')
    for name, option in spec.items():
        if option.get('default') is not None:
            given.setdefault(name, option['default'])
        if option.get('apply_defaults') and given.get(name) is None:
            given[name] = {}
    if missing := [name for name, option in spec.items() if option.get('required') and name not in given]:
        yield errors.RequiredError(f'missing required arguments: {", ".join(sorted(missing))}')
    for name, option in spec.items():
        may_be_none = not option.get('required') and option.get('default') is None
        if name in given and not (given[name] is None and may_be_none):
            yield from _check_option(name, option, given)
    yield from _broken_rules(rules, given)
    known = {each for name, option in spec.items() for each in (name, *(option.get('aliases') or ()))}
    if unknown := sorted(given.keys() - known):
        yield errors.UnsupportedError(f'{", ".join(unknown)}. Supported parameters include: {", ".join(sorted(spec))}.')
    for name in spec:
        given.setdefault(name, None)


class ValidationResult:
    def __init__(self, parameters: Parameters) -> None:
        self.validated_parameters = copy.deepcopy(dict(parameters))
        self.errors = errors.AnsibleValidationErrorMultiple()

    @property
    def error_messages(self) -> list[str]:
        return self.errors.messages


class ArgumentSpecValidator:
    RULES = ('mutually_exclusive', 'required_together', 'required_one_of', 'required_if', 'required_by')

    def __init__(self, argument_spec: dict[str, Any], *rules: Any, **named_rules: Any) -> None:
        self.argument_spec = argument_spec
        self._rules = dict(zip(self.RULES, rules, strict=False)) | named_rules

    def validate(self, parameters: Parameters, *_: Any, **__: Any) -> ValidationResult:
        result = ValidationResult(parameters)
        result.errors.errors.extend(_check(self.argument_spec, self._rules, result.validated_parameters))
        return result
