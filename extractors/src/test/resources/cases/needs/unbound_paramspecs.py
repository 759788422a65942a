#> checks callbacks
from dataclasses import dataclass
from typing import Callable

import outside


#> callbacks name=method rule=passes_on
def bind(owner, method: Callable):
    return lambda *args, **kwargs: method(owner, *args, **kwargs)


@dataclass
class Route:
    # Each route holds another function, and nothing ties a ParamSpec to its arguments.
    #> callbacks name=view rule=null
    view: Callable

    def bound_to(self, owner):
        return bind(owner, self.view)


#> callbacks name=view rule=forwarded need=paramspec
def bound(owner, view: Callable):
    return bind(owner, view)


#> callbacks name=endpoint rule=declared need=paramspec
def serve[**P](endpoint: Callable[P, None]) -> Callable[[str], None]: ...


# P occurs once in the header of serve, so it says no more than "...".
#> callbacks name=endpoint rule=null
def serve_later(endpoint: Callable):
    return serve(endpoint)


#> callbacks kind=parameter name=step rule=null
def seeded(step: Callable):
    def run(*args, seed=0, **kwargs):
        return outside.run(step, seed, args, kwargs)

    return run


# The result also takes "seed", which a ParamSpec cannot say.
#> callbacks kind=result name=scoped rule=null
#> callbacks kind=parameter name=body rule=passes_on
def scoped(body: Callable) -> Callable:
    def in_scope(*args, **kwargs):
        return body(*args, **kwargs)

    return seeded(in_scope)


scoped(outside.train)(1, seed=2)
