#> checks callbacks
from typing import Any, Callable, Optional, TypeVar

Maker = Callable[..., Any]
MaybeMaker = Optional[Maker]
F = TypeVar("F", bound=Callable[..., Any])


def build(
    #> callbacks declared=loose declared_as=null loose_alias=loose_aliases.Maker
    named: Maker,
    #> callbacks loose_alias=loose_aliases.Maker
    nested: MaybeMaker | str,
    #> callbacks loose_alias=null
    in_place: Callable[..., Any],
    #> callbacks loose_alias=null
    variable: F,
    #> callbacks declared=precise loose_alias=null
    partly_precise: Maker | Callable[[], int],
): ...
