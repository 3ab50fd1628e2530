"""What plugins import from Ansible, written from its documentation and its behaviour. See ansible_modules.py."""

__version__ = '2.21.6'
__author__ = 'Ansible, Inc.'
