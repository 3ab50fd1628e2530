"""What plugins import from Ansible, written from its documentation and its behaviour. See ansible_modules.py."""

# Each evaluation sets it to the release of its dialect.
__version__ = ''
__author__ = 'Ansible, Inc.'
