#> checks callbacks
from typing import Any, Callable, Optional, Protocol, TypeVar, overload

Listener = Callable[[str], None]
MaybeListener = Optional[Listener]
Either = Listener | Callable[[str, int], None]
Anything = Callable[..., Any]
Bounded = TypeVar("Bounded", bound=Callable[[int], int])
type Maybe[T] = T | None


class Gate:
    Latch = Callable[[], bool]

    #> protocols name=Find
    class Find(Protocol):
        def __call__(self, name: str) -> int: ...


#> protocols name=Open
class Open(Protocol):
    def __call__(self, gate: int, force: bool = False) -> None: ...


#> protocols name=Pass
class Pass[**P](Protocol):
    def __call__(self, gate: int, *args: P.args, **kwargs: P.kwargs) -> None: ...


#> protocols name=Ring
class Ring(Protocol):
    def __call__(self, *, loud: bool = False) -> None: ...


#> protocols name=Named
class Named(Protocol):
    __name__: str

    def __call__(self, *, loud: bool) -> None: ...


#> protocols name=Twice
class Twice(Named, Protocol):
    @overload
    def __call__(self) -> None: ...
    @overload
    def __call__(self, gate: int) -> None: ...


#> protocols name=Tail
class Tail(Protocol):
    def __call__(self, gate: int, *args: Any, **kwargs: Any) -> None: ...


#> protocols name=Whatever
class Whatever(Protocol):
    def __call__(self, *args, **kwargs) -> None: ...
