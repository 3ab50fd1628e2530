from .exceptions import FilterArgumentError
from .utils import pass_context, pass_environment, pass_eval_context
