import functools
from typing import Callable, overload


def on(event: str, react: Callable[[int], None], once: bool = False): ...


on_start = functools.partial(on, "start")
once_on_start = functools.partial(on_start, once=True)


#> passed name=react argument=begin compatible=true
@on_start
def begin(code): ...


#> passed name=react argument=greet compatible=false
@once_on_start
def greet(): ...


#> passed name=react kind=lambda compatible=true
on_start(lambda code: None)


def retry(job: Callable[[], None] | None = None, *, times=1):
    if job is None:
        return functools.partial(retry, times=times)
    return job


#> passed name=job argument=fetch compatible=false
@retry(times=3)
def fetch(url): ...


#> passed name=job argument=poll compatible=true
@retry()
def poll(): ...


#> passed name=react kind=lambda compatible=true
functools.partial(on, "stop", lambda code: None)
#> passed name=react kind=lambda compatible=false
functools.partial(on, react=lambda: None)


@overload
def cached(load: Callable[[], int]) -> Callable[[], int]: ...
@overload
def cached(*, size: int) -> Callable[[Callable[[], int]], Callable[[], int]]: ...
def cached(load=None, *, size=1):
    return load or functools.partial(cached, size=size)


#> passed name=load argument=total
@cached(size=2)
def total(): ...
