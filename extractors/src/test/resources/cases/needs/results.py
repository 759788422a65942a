#> checks callbacks
from typing import Callable

import outside


#> callbacks kind=result rule=null need=null
#> callbacks kind=parameter rule=null need=null
def ensure_sync(func: Callable) -> Callable:
    if outside.is_async(func):
        return outside.to_sync(func)
    return func


#> callbacks kind=result rule=null
#> callbacks kind=parameter evidence=unconstrained
def marked[F: Callable](func: F) -> F:
    return func


#> callbacks kind=result category=complex reason=keywords
def loaded(name) -> Callable:
    return outside.load(name)


#> callbacks kind=result category=paramspec reason=paramspec rule=forwarded
#> callbacks kind=parameter evidence=calls
def doubled(func: Callable) -> Callable:
    #> wrappers name=func role=closure
    def wrapper(*args, **kwargs):
        return 2 * func(*args, **kwargs)

    return wrapper


#> callbacks kind=result rule=null
#> callbacks kind=parameter evidence=calls
def reducer(func: Callable) -> Callable:
    def reduce(rows, skip=0):
        return func(rows[skip:])

    return reduce


#> callbacks kind=result declared=precise
#> callbacks kind=result declared=loose rule=null
def cached[F: Callable](size) -> Callable[[F], F]: ...


def use():
    doubled(abs)(1)
    doubled(round)(1, ndigits=2)
    reducer(sum)([1], skip=1)
    cached(1)(outside.load)(path="a")


#> callbacks name=view evidence=forwarded reason=keywords
#> callbacks name=hook evidence=forwarded reason=positional
def dispatch(view: Callable, hook: Callable):
    ensure_sync(view)(page=1)
    marked(hook)(1)
    marked(print)(end="")
    loaded("a")(page=1)
