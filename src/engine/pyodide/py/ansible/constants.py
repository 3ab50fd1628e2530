"""The settings that plugins read, with the values that they have when nothing is configured."""

import string

from ansible.module_utils.parsing.convert_bool import BOOLEANS_TRUE

BOOL_TRUE = BOOLEANS_TRUE
DEFAULT_BECOME = False
DEFAULT_BECOME_METHOD = 'sudo'
DEFAULT_BECOME_USER = 'root'
DEFAULT_DEBUG = False
DEFAULT_FORKS = 5
DEFAULT_HASH_BEHAVIOUR = 'replace'
DEFAULT_JINJA2_EXTENSIONS: list[str] = []
DEFAULT_JINJA2_NATIVE = True
DEFAULT_MANAGED_STR = 'Ansible managed'
DEFAULT_MODULE_NAME = 'command'
DEFAULT_NO_LOG = False
DEFAULT_PASSWORD_CHARS = string.ascii_letters + string.digits + '.,:-_'
DEFAULT_REMOTE_PORT = None
DEFAULT_REMOTE_USER = None
DEFAULT_TIMEOUT = 10
DEFAULT_TRANSPORT = 'ssh'
DEFAULT_UNDEFINED_VAR_BEHAVIOR = True
DEFAULT_VAULT_PASSWORD_FILE = None
DEFAULT_VERBOSITY = 0
LOCALHOST = ('127.0.0.1', 'localhost', '::1')
YAML_FILENAME_EXTENSIONS = ['.yml', '.yaml', '.json']
