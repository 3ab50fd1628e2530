from functools import partial

import yaml

from ansible.parsing.yaml.dumper import AnsibleDumper

HAS_YAML = HAS_LIBYAML = True
SafeLoader, SafeDumper = yaml.CSafeLoader, yaml.CSafeDumper

yaml_load = partial(yaml.load, Loader=SafeLoader)
yaml_load_all = partial(yaml.load_all, Loader=SafeLoader)
yaml_dump = partial(yaml.dump, Dumper=AnsibleDumper)
yaml_dump_all = partial(yaml.dump_all, Dumper=AnsibleDumper)
