from ansible import __author__, __version__

__all__ = ['__author__', '__version__']
