from jinja_live.templating import built_ins

globals().update(built_ins('filter', 'human_readable human_to_bytes rekey_on_member logarithm=log power=pow inversepower=root'))


def _after_environment(function):
    return lambda environment, *args, **keywords: function(*args, **keywords)


for _name, _function in built_ins('filter', 'unique union intersect difference symmetric_difference').items():
    globals()[_name] = _after_environment(_function)
