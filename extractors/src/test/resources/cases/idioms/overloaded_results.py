import enum
from typing import Callable, Literal, overload

One = Callable[[int], int]
Two = Callable[[int, int], int]


class Kind(enum.Enum):
    UNARY = 1
    BINARY = 2


@overload
def pick(kind: Literal["neg", 1, Kind.UNARY] | None) -> One: ...
@overload
def pick(kind: Literal["add", 2, Kind.BINARY]) -> Two: ...
@overload
def pick(kind: bytes, *, all: Literal[True]) -> list[Two]: ...
@overload
def pick(kind: bytes, *, all: Literal[False]) -> list[One]: ...
def pick(kind, all=False) -> Callable: ...


class Table:
    @overload
    def __call__(self) -> One: ...
    @overload
    def __call__(self, wide: bool) -> Two: ...
    def __call__(self, wide=False): ...


def use(kind):
    #> call_sites via=result fits=true
    pick("neg")(1)
    #> call_sites via=result fits=false
    pick('add')(1)
    #> call_sites via=result fits=true
    pick(kind=2)(1, 2)
    #> call_sites via=result fits=false
    pick(None)(1, 2)
    saved = pick(Kind.BINARY)
    #> call_sites via=result fits=true
    saved(1, 2)
    #> call_sites via=result fits=null
    pick(kind)(1)
    #> call_sites via=result fits=false
    pick(kind)()
    #> call_sites via=element fits=false
    pick(b"x", all=True)[0](1)
    #> call_sites via=result fits=false
    Table()(True)(1)
