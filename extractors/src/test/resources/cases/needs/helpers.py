#> checks callbacks
from dataclasses import dataclass
from typing import Callable, cast

import outside


#> callbacks name=job evidence=calls reason=paramspec
#> wrappers name=job role=runner
def run(job: Callable, retries, *args, **kwargs):
    return job(*args, **kwargs)


#> callbacks name=job evidence=annotation reason=variadic
def soon[*Ts](job: Callable[[*Ts], None], *args: *Ts, name=None): ...


#> callbacks name=f evidence=calls reason=paramspec
def timed(f: Callable) -> Callable:
    #> wrappers name=f role=closure
    return lambda *args, **kwargs: f(*args, **kwargs)


def untyped(job, *args):
    soon(job, *args)


def what_a_runner_is_given_decides(
    #> callbacks evidence=forwarded category=shorthand reason=positional rule=forwarded
    nothing: Callable,
    #> callbacks reason=positional
    own_keyword: Callable,
    #> callbacks reason=positional
    through_untyped: Callable,
    #> callbacks category=complex reason=keywords rule=forwarded
    keyword: Callable,
    #> callbacks reason=keywords
    the_most: Callable,
    #> callbacks reason=variadic
    star: Callable,
    #> callbacks reason=paramspec
    both: Callable,
    *args,
    **kwargs,
):
    run(nothing, retries=3)
    soon(own_keyword, 1, name="a")
    untyped(through_untyped, 1)
    run(keyword, 3, size=1)
    run(the_most, 3, 1)
    run(the_most, 3, size=1)
    soon(star, *args, name="a")
    run(both, 3, *args, **kwargs)


#> callbacks name=f evidence=none category=null reason=null rule=null
def only_decorated(f: Callable):
    outside.register(timed(f))


#> callbacks name=f evidence=forwarded reason=paramspec
def decorates_too[F: Callable](f: F) -> F:
    made = timed(f)
    return cast(F, made)


#> callbacks name=f rule=null
def registers[F: Callable](f: F) -> F:
    outside.register(timed(f))
    return f


@dataclass
class Later:
    #> callbacks name=job evidence=calls reason=paramspec
    job: Callable

    #> wrappers name=job role=stored
    def __call__(self, *args, **kwargs):
        self.job(*args, **kwargs)


#> callbacks name=job evidence=none category=null reason=null rule=null
def queued(job: Callable):
    outside.queue(Later(job))


#> callbacks evidence=none category=null reason=null rule=null
def resolve(view: Callable | str) -> Callable: ...


#> callbacks name=f evidence=signature reason=paramspec
#> callbacks name=on_error evidence=none category=null reason=null rule=null
def guard(f: Callable, on_error: Callable) -> Callable: ...
