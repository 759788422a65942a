#> checks callables
import ast
import collections
import typing
from typing import Annotated, Callable as Fn, Concatenate, TypeAliasType, TypedDict, Unpack
from typing import cast as _cast

from six.moves import collections_abc

Renamed = Fn
#> callables form=positional text="Renamed[[], int]" col=4
a: Renamed[[], int]
#> callables form=bare context=alias
Explicit: typing.TypeAlias = Fn
b: Explicit
#> callables form=bare col=4
c: collections.Callable
#> callables form=ellipsis
d: collections_abc.Callable[..., int]
e: ast.TypeVar("T", bound=Fn)
#> callables context=alias
Made = TypeAliasType("Made", Fn[[], int])
#> callables context=alias form=bare
Maybe = Fn | None
#> callables context=variable
Options = TypedDict("Options", {"Fn": Fn[[], int]}, total=False)
#> callables form=extended arrow=null
f: Fn[[int, Unpack[Options]], int]
#> callables form=variadic arrow="(*tuple[int, ...]) -> int"
g: Fn[[*tuple[int, ...]], int]
#> callables form=invalid
h: Fn[Concatenate[int, str], int]
#> callables form=paramspec
i: Fn["Unseen", int]
#> callables text="Fn[ [int], str, ]" arity=1
j: Fn[
    [int],  # a comment is no part of the text
    str,
]
k: (
    "list["
    #> callables written_as=string col=6 arrow="('é') -> int"
    'Fn[[\'é\'], int]]'
)
l: Annotated[int, Fn[[], int], Check(Fn)]
#> callables context=variable
m: Fn or None
#> callables context=cast form=bare
n = _cast(Fn, print)
#> callables context=expression
table = {"Fn": Fn, "typed": Fn[[], int]}
table["Fn"], issubclass(Fn, object), isinstance(a, (Fn, int))
Later = typing.Awaitable[int]
#> callables is_async=true arrow="() -> Later"
o: Fn[[], Later]
#> callables written_as=comment col=22
p, q = 1, 2  # type: Fn, int
#> callables written_as=comment context=variable
for r in q:  # type: Fn[[], int]
    pass
s = 1  # type: ignore[Fn]
t = 1  # type: a Fn of some kind


#> callables context=base form=bare
class Node(Fn):
    def each(
        self,
        #> callables context=parameter written_as=comment
        visit,  # type: Fn[[int], None]
    ):
        #> callables context=return written_as=comment
        # type: (...) -> Fn
        pass

    #> callables form=bare
    def Fn(self, first: Fn):
        #> callables form=bare
        inner: Fn

    shadowed: Fn


def local(Fn):
    hidden: Fn[[], int]
