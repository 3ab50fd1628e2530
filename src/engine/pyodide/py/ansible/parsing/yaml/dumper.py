from collections.abc import Mapping

from yaml import CSafeDumper


class AnsibleDumper(CSafeDumper):
    """Also writes the subclasses of dict, list and str that a template passes."""


AnsibleDumper.add_multi_representer(Mapping, AnsibleDumper.represent_dict)  # type: ignore[type-abstract]
AnsibleDumper.add_multi_representer(dict, AnsibleDumper.represent_dict)
AnsibleDumper.add_multi_representer(list, AnsibleDumper.represent_list)
AnsibleDumper.add_multi_representer(tuple, AnsibleDumper.represent_list)
AnsibleDumper.add_multi_representer(str, lambda dumper, text: dumper.represent_str(str.__str__(text)))
