from ansible.utils.display import Display

warn = deprecate = Display().warning
