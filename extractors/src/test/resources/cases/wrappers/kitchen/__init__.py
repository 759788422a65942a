from functools import wraps

from .tools import timed as timed
