#> checks protocols
from typing import Any, Callable, NotRequired, ParamSpec, Protocol, TypedDict, Unpack, overload

P = ParamSpec("P")


#> protocols calls=3 uses_names=true uses_defaults=true
class Log(Protocol):
    def __call__(self, text: str, level: int = 0) -> None: ...


#> protocols calls=1 uses_names=false uses_defaults=false features=named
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


#> callbacks name=pair kind=parameter declared=precise calls=2
#> callbacks name=paint kind=parameter declared=protocol calls=2
#> callbacks name=rank kind=parameter declared=protocol calls=1
#> callbacks name=log kind=parameter declared=protocol calls=3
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
    #> callbacks name=spec kind=parameter declared=precise calls=1
    spec: Callable[P, int],
    #> callbacks name=loose kind=parameter declared=loose calls=1
    loose: Callable[..., int],
    #> callbacks name=either kind=parameter declared=precise calls=2
    either: Callable[[], int] | Callable[[int], int],
    #> callbacks name=other kind=parameter declared=precise calls=1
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


#> callbacks name=visit kind=parameter declared=precise calls=0
def each(rows, visit: Callable[[int], None]): ...
#> callbacks name=job kind=parameter declared=loose calls=0
def anything(job: Callable[..., Any]): ...
#> callbacks name=rank kind=parameter declared=protocol calls=0
def ranked(*, rank: Rank): ...


#> callbacks name=make is_class=true class_evidence=passed
#> callbacks name=build is_class=false class_evidence=null
def create(make, build):
    #> call_sites name=make is_class=true
    #> call_sites name=build is_class=false
    return make(), build()


@overload
#> callbacks name=handler kind=parameter declared=precise calls=0
def watch(handler: Callable[[], None]) -> None: ...
@overload
#> callbacks name=handler kind=parameter declared=precise calls=0
def watch(handler: Callable[[int], None], count: int) -> None: ...
#> callbacks name=handler kind=parameter declared=precise calls=0
def watch(handler, count=0): ...


class Button:
    #> callbacks name=on_click kind=parameter declared=precise calls=0
    def __init__(self, on_click: Callable[[int], None]): ...
