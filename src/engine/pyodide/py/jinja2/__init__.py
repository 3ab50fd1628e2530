from .exceptions import TemplateError, TemplateRuntimeError, UndefinedError
from .runtime import StrictUndefined, Undefined
from .utils import pass_context, pass_environment, pass_eval_context
