#> checks wrappers
from functools import partial
from typing import Callable, TypeVar, cast

F = TypeVar("F", bound=Callable)


def timed(step):
    #> wrappers applied=4
    def run(*args, **kwargs):
        return step(*args, **kwargs)

    return run


def retried(times: int) -> Callable[[F], F]:
    def decorate(step):
        #> wrappers applied=4 signature=unannotated
        return lambda *args, **kwargs: step(*args, **kwargs)

    if not times:
        return lambda step: step
    return cast(Callable[[F], F], decorate)


def twice():
    return retried(2)


thrice = retried(3)


def either_way(step=None, *, heat=1):
    def decorate(step):
        #> wrappers applied=2
        return lambda *args, **kwargs: step(*args, **kwargs)

    return decorate(step) if step else decorate


def by_partial(step=None, *, heat=1):
    if step is None:
        return partial(by_partial, heat=heat)
    #> wrappers applied=2
    return lambda *args, **kwargs: step(*args, **kwargs)


def _heated(step, heat):
    #> wrappers applied=1
    return lambda *args, **kwargs: step(*args, **kwargs)


def heated(heat):
    return partial(_heated, heat=heat)


def replaced(step):
    #> wrappers name=job role=runner applied=0
    def run(job, *args):
        job(*args)

    return run


def circle():
    return circle()


class Counted:
    def __init__(self, step):
        self.step = step

    #> wrappers role=stored applied=1
    def __call__(self, *args, **kwargs):
        return self.step(*args, **kwargs)


class Limit:
    def __call__(self, step):
        #> wrappers role=closure applied=2
        return lambda *args, **kwargs: step(*args, **kwargs)

    def strictly(self, step):
        #> wrappers role=closure applied=1
        return lambda *args, **kwargs: step(*args, **kwargs)
