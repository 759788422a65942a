#> checks callbacks
from typing import Callable

import outside


#> callbacks kind=result category=complex reason=paramspec
#> callbacks kind=parameter evidence=signature
def ensure_sync(func: Callable) -> Callable:
    if outside.is_async(func):
        return outside.to_sync(func)
    return func


#> callbacks kind=result category=complex reason=unconstrained
#> callbacks kind=parameter evidence=unconstrained
def marked[F: Callable](func: F) -> F:
    return func


#> callbacks kind=result category=complex reason=keywords
def loaded(name) -> Callable:
    return outside.load(name)


#> callbacks name=view evidence=forwarded reason=keywords
#> callbacks name=hook evidence=forwarded reason=positional
def dispatch(view: Callable, hook: Callable):
    ensure_sync(view)(page=1)
    marked(hook)(1)
    marked(print)(end="")
    loaded("a")(page=1)

#> also call_sites=4 callables=6 passed=3 spellings=60 type_forms=1
