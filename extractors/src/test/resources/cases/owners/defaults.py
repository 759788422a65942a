from typing import Callable, Generic, ParamSpec, Protocol, TypeVar, TypeVarTuple, Unpack

P = ParamSpec("P", default=[int, str])
Ts = TypeVarTuple("Ts", default=Unpack[tuple[int, int]])
F = TypeVar("F", default=Callable[[], None])
Old = Callable[P, None]
Spread = Callable[[*Ts], None]
type Chained[**A = [int], **B = A] = Callable[B, None]


#> protocols name=Hook
class Hook[**Q = [int]](Protocol):
    def __call__(self, *args: Q.args, **kwargs: Q.kwargs) -> None: ...


class Box(Generic[F]):
    item: F


#> callbacks name=old declared=precise category=shorthand
#> callbacks name=given declared=loose
#> callbacks name=spread declared=precise category=shorthand
#> callbacks name=chained declared=loose
#> callbacks name=hook declared=protocol category=shorthand
def use(old: Old, given: Old[...], spread: Spread, chained: Chained[...], hook: Hook):
    #> call_sites name=old fits=false
    old(1)
    #> call_sites name=spread fits=true
    spread(1, 2)
