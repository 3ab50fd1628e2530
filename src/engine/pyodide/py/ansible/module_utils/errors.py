from typing import Any


class AnsibleFallbackNotFound(Exception): ...


class AnsibleValidationError(Exception):
    def __init__(self, message: str) -> None:
        super().__init__(message)
        self.error_message = self.msg = message


class AnsibleValidationErrorMultiple(Exception):
    def __init__(self, errors: list[AnsibleValidationError] | None = None) -> None:
        self.errors = list(errors or [])

    def __getitem__(self, key: Any) -> Any:
        return self.errors[key]

    def append(self, error: AnsibleValidationError) -> None:
        self.errors.append(error)

    @property
    def messages(self) -> list[str]:
        return [error.msg for error in self.errors]

    @property
    def msg(self) -> str:
        return self.errors[0].msg


# fmt: off
class AliasError(AnsibleValidationError): ...
class ArgumentTypeError(AnsibleValidationError): ...
class ArgumentValueError(AnsibleValidationError): ...
class ElementError(AnsibleValidationError): ...
class MutuallyExclusiveError(AnsibleValidationError): ...
class RequiredByError(AnsibleValidationError): ...
class RequiredError(AnsibleValidationError): ...
class RequiredIfError(AnsibleValidationError): ...
class RequiredOneOfError(AnsibleValidationError): ...
class RequiredTogetherError(AnsibleValidationError): ...
class UnsupportedError(AnsibleValidationError): ...
# fmt: on
