#> checks callbacks
from typing import Callable, cast

import outside


# The keyword may be for the wrapper alone.
#> callbacks name=step rule=null
def traced(step: Callable, rows):
    step = outside.trace(step)
    return step(rows, label="first")


# A cast makes no wrapper.
#> callbacks name=step rule=keyword_calls
def recast(step: Callable, rows):
    step = cast(object, step)
    return step(rows, label="first")


# The result may give "loss" any arguments, though the one function here takes one.
#> callbacks name=loss rule=null
def gradient_of(loss: Callable):
    def gradient(*args):
        return outside.differentiate(loss)(*args)

    return gradient


gradient_of(lambda weights: 0.0)


#> callbacks name=method rule=null
def rebind(method: Callable, owner):
    return outside.bind(method.__func__, owner)


#> callbacks name=method rule=inspected
def plain_name(method: Callable) -> str:
    return method.__func__.__name__
