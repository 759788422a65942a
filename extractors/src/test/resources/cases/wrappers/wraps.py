#> checks wrappers
import functools as tools
from functools import update_wrapper, wraps as copy_of

import six

from kitchen import wraps as reexported

_wraps = tools.wraps


def wraps(step):
    return lambda function: function


def ways(step):
    @copy_of(step)
    #> wrappers has_wraps=true
    def renamed(*args):
        step(*args)

    @reexported(step)
    #> wrappers has_wraps=true
    def through_a_module(*args):
        step(*args)

    @six.wraps(step)
    #> wrappers has_wraps=true
    def backported(*args):
        step(*args)

    #> wrappers has_wraps=true
    def called(*args):
        step(*args)

    #> wrappers has_wraps=true
    def updated(*args):
        step(*args)

    #> wrappers has_wraps=true
    named = lambda *args: step(*args)

    called = _wraps(step)(called)
    update_wrapper(updated, step)
    tools.update_wrapper(wrapped=step, wrapper=named)
    #> wrappers has_wraps=true
    return tools.wraps(step)(lambda *args: step(*args))


def others(step):
    @wraps(step)
    #> wrappers has_wraps=false
    def home_made(*args):
        step(*args)

    #> wrappers has_wraps=false
    def copied_from(*args):
        step(*args)

    tools.wraps(copied_from)(print)
    update_wrapper(print, copied_from)
