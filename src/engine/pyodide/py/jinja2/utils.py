def _passing(class_name):
    def make():
        from jinja_live import templating

        return getattr(templating, class_name)()

    def decorate(function):
        function.jinja_pass_arg = make
        return function

    return decorate


pass_context = _passing('Context')
pass_eval_context = _passing('EvalContext')
pass_environment = _passing('Environment')
