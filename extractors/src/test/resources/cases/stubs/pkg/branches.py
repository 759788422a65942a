#> checks callbacks protocols
import sys
from typing import Callable, ParamSpec, Protocol

P = ParamSpec("P")

if sys.version_info >= (3, 12):
    #> callbacks is_repeat=true category=paramspec
    report: Callable[P, None]

    #> protocols is_repeat=true category=complex
    class Key(Protocol):
        def __call__(self, *, row: int) -> int: ...

    #> callbacks is_repeat=true calls=0
    def run(step):
        step(1, fast=True)
else:
    #> callbacks is_repeat=false category=paramspec
    report: Callable[[], None]

    #> protocols is_repeat=false category=complex features=keyword_only
    class Key(Protocol):
        def __call__(self) -> int: ...

    #> callbacks is_repeat=false calls=2 shape=named
    def run(step):
        step(1)


def test_twice():
    #> callbacks is_repeat=false
    def inner(show: Callable): ...

    #> callbacks is_repeat=false
    def inner(show: Callable): ...
