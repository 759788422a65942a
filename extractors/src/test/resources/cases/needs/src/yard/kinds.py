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

    class Find(Protocol):
        def __call__(self, name: str) -> int: ...


class Open(Protocol):
    def __call__(self, gate: int, force: bool = False) -> None: ...


class Pass[**P](Protocol):
    def __call__(self, gate: int, *args: P.args, **kwargs: P.kwargs) -> None: ...


class Ring(Protocol):
    def __call__(self, *, loud: bool = False) -> None: ...


class Named(Protocol):
    __name__: str

    def __call__(self, *, loud: bool) -> None: ...


class Twice(Named, Protocol):
    @overload
    def __call__(self) -> None: ...
    @overload
    def __call__(self, gate: int) -> None: ...


class Tail(Protocol):
    def __call__(self, gate: int, *args: Any, **kwargs: Any) -> None: ...


class Whatever(Protocol):
    def __call__(self, *args, **kwargs) -> None: ...

#> also callables=5 protocols=8 spellings=130 type_forms=5
