from jinja_live.templating import built_in, built_ins

_functions = built_ins('filter', '''
    b64decode b64encode combine comment commonpath fileglob flatten from_json from_yaml from_yaml_all mandatory
    path_join quote regex_escape regex_findall regex_replace regex_search strftime subelements ternary to_datetime
    to_json to_nice_json to_nice_yaml to_uuid to_yaml type_debug
    to_bool=bool get_hash=hash md5s=md5 checksum_s=checksum get_encrypted_password=password_hash
    randomize_list=shuffle dict_to_list_of_dict_key_value_elements=dict2items
    list_of_dict_key_value_elements_to_dict=items2dict
''')
globals().update(_functions)


def rand(environment, *args, **keywords):
    return built_in('filter', 'random')(*args, **keywords)


def extract(environment, *args, **keywords):
    return built_in('filter', 'extract')(*args, **keywords)


class FilterModule:
    def filters(self):
        others = built_ins('filter', '''
            basename dirname expanduser expandvars normpath realpath relpath splitext sha1 split
            win_basename win_dirname win_splitdrive
        ''')
        return {function.__name__: function for function in (*_functions.values(), *others.values())}
