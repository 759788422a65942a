#> files status=ok annotations=18
from typing import Annotated, Callable, Optional, TypeAlias, Union, cast, overload

#> callables function=null function_line=null in_union=true first_in_annotation=true
#> callables function=null in_union=true first_in_annotation=false
hook: Callable[[], int] | Callable[[int], int]
#> callables context=alias function=null in_union=false first_in_annotation=false
Hook: TypeAlias = Callable[[], int]
count, names = 0, []  # type: int, list


class Oven:
    heat: int

    @overload
    #> callables function=Oven.on function_line=17 in_union=true first_in_annotation=true
    def on(self, action: Optional["Callable[[], None]"]) -> None: ...
    @overload
    def on(
        self,
        #> callables function=Oven.on function_line=19 depth=0 in_union=true
        #> callables function=Oven.on depth=1 in_union=false first_in_annotation=false
        action: Union[Callable[[Callable[[], int]], None], None],
        #> callables function_line=19 in_union=false first_in_annotation=true
        others: list[Callable[[], None]] | None,
        #> callables in_union=false
        noted: Optional[Annotated[Callable[[], None], "why"]],
        #> callables context=return depth=0 in_union=false first_in_annotation=true
        #> callables context=return depth=1 in_union=true first_in_annotation=false
    ) -> Callable[[], Callable[[], int] | None]: ...


#> callables context=bound function=bounded function_line=35 first_in_annotation=false
#> callables context=cast function=bounded function_line=35 first_in_annotation=false
def bounded[F: Callable[..., int]](step: F = cast(Callable, lambda: 1), *args: int, **kw) -> F:
    #> callables context=variable function=null function_line=null
    inner: Callable[[], int]

    def nested(action, heat):
        #> callables function=bounded.<locals>.nested function_line=39 written_as=comment
        # type: (Callable[[], int], int) -> None
        pass
