from typing import Callable, Concatenate, ParamSpec, Protocol, TypedDict, TypeVar, TypeVarTuple, Unpack

P = ParamSpec("P")
Q = ParamSpec("Q")
R = TypeVar("R")
Ts = TypeVarTuple("Ts")
Hook = Callable[P, R]
Method = Callable[Concatenate[str, P], None]
Many = Callable[[*Ts], None]
Shut = TypedDict("Shut", {"size": int}, closed=True)
type Modern[**S] = Hook[S, None]


#> protocols name=Generic category=paramspec
class Generic(Protocol[P]):
    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> None: ...


#> protocols features= arrow="(int, str) -> None"
class Fixed(Protocol):
    def __call__(self, *args: *tuple[int, str]) -> None: ...


#> protocols features=ellipsis category=shorthand
class Anything(Protocol):
    #> callbacks name=__call__ kind=variable declared=loose calls=0
    __call__: Callable


#> callbacks name=a declared=loose
#> callbacks name=b declared=precise category=paramspec
#> callbacks name=c declared=precise category=shorthand
#> callbacks name=d declared=precise category=complex
#> callbacks name=e declared=precise category=shorthand
#> callbacks name=f declared=protocol category=shorthand
#> callbacks name=g declared=protocol category=paramspec
#> callbacks name=h declared=precise category=shorthand
def use(a: Hook[..., int], b: Hook[Q, int], c: Method[int], d: Method[...], e: Many[int, str], f: Generic[[int]], g: Generic[Q], h: Modern[[]]):
    #> call_sites name=c fits=true
    #> call_sites name=e fits=false
    #> call_sites name=f fits=true
    #> call_sites name=h fits=false
    c("a", 1), e(1), f(1), h(1)


#> callbacks name=resize kind=parameter declared=precise calls=2
def closed(resize: Callable[Unpack[Shut], None]):
    #> call_sites fits=true
    #> call_sites fits=false
    resize(size=1), resize(size=1, more=2)
