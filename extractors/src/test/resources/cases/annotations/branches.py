#> checks callables callbacks
import enum
from typing import TYPE_CHECKING, Any, Callable, NamedTuple, Protocol, TypedDict

if not TYPE_CHECKING:
    Hook = Named = Callable
    Key = dict[str, int]
else:
    #> callables context=alias
    Hook = Callable[[int], int]
    #> callables context=alias
    Key = Callable[[], int] | None

    #> protocols name=Named
    class Named(Protocol):
        def __call__(self, key: str) -> None: ...


#> callables context=alias
Either = Callable[[], int] if TYPE_CHECKING else Any


#> protocols name=Plain
class Plain(Protocol):
    __slots__ = ()

    def __call__(self) -> None: ...


class More(Plain, Protocol):
    name: str


#> callbacks name=a declared=precise
#> callbacks name=b declared=protocol
#> callbacks name=c declared=precise
#> callbacks name=d declared=precise
#> callbacks name=e category=shorthand
#> callbacks name=f category=complex
def use(a: Hook, b: Named, c: Key, d: Either, e: Plain, f: More): ...


class IWorker(Interface):
    #> callables context=parameter
    #> callbacks name=task declared=precise
    def do(task: Callable[[], None]) -> None: ...


class Kind(enum.Enum):
    Callable = 1


found = Kind["Callable"]
#> callables context=variable
Options = TypedDict("Options", dict(done=Callable[[], int]))
#> callables context=variable form=bare
Pair = NamedTuple(f"{found}Pair", [("done", Callable)])
