#> checks protocols
from typing import Any, Callable, NotRequired, ParamSpec, Protocol, TypedDict, Unpack, overload

P = ParamSpec("P")


#> protocols calls=3 uses_names=true uses_defaults=true
class Log(Protocol):
    def __call__(self, text: str, level: int = 0) -> None: ...


#> protocols calls=1 uses_names=false uses_defaults=false features=named
#> spellings subject=protocol proposal=hybrid text="(key: str) -> int" characters=17
#> spellings proposal=shorthand text=null characters=null
class Rank(Protocol):
    def __call__(self, key: str) -> int: ...


#> protocols calls=0 uses_names=null is_async=true arrow="async (int) -> str"
class Fetch(Protocol):
    async def __call__(self, key: int, /) -> str: ...


class Style(TypedDict):
    color: str
    bold: NotRequired[bool]


#> protocols features=var_keyword
class Paint(Protocol):
    def __call__(self, **style: Unpack[Style]) -> None: ...


def calls(log: Log, rank: Rank, paint: Paint, pair: Callable[[int, int], int], rest):
    #> call_sites fits=true
    log("a")
    #> call_sites fits=true
    log("a", level=1)
    #> call_sites fits=false
    log("a", text="b")
    #> call_sites fits=true
    rank("a")
    #> call_sites fits=true
    paint(color="red")
    #> call_sites fits=false
    paint(bold=True)
    #> call_sites fits=null
    pair(*rest)
    #> call_sites fits=false
    pair(1, 2, 3, *rest)


def unsure(
    spec: Callable[P, int],
    loose: Callable[..., int],
    either: Callable[[], int] | Callable[[int], int],
    other: Callable[[], int] | Any,
):
    #> call_sites fits=null
    spec(1)
    #> call_sites fits=null
    loose(1)
    #> call_sites fits=null
    either(1)
    #> call_sites fits=false
    either(1, 2)
    #> call_sites fits=null
    other(1)


if TYPE_CHECKING:
    Rule = Any
else:
    Rule = Callable[[], None]


#> callbacks declared=precise
def apply(rule: Rule):
    #> call_sites fits=null
    rule(1)


def each(rows, visit: Callable[[int], None]): ...
def anything(job: Callable[..., Any]): ...
def ranked(*, rank: Rank): ...


#> callbacks name=make is_class=true class_evidence=passed
#> callbacks name=build is_class=false class_evidence=null
def create(make, build):
    #> call_sites name=make is_class=true
    return make(), build()


@overload
def watch(handler: Callable[[], None]) -> None: ...
@overload
def watch(handler: Callable[[int], None], count: int) -> None: ...
def watch(handler, count=0): ...


class Button:
    def __init__(self, on_click: Callable[[int], None]): ...
