from typing import Any, Callable, cast


def both(first: Callable[[int], None], second: Callable[[int], None] = print): ...


both(
    #> passed name=first silenced=null
    lambda a: None,
    #> passed name=second silenced="type: ignore[arg-type]"
    lambda: None,  # type: ignore[arg-type]
)
both(  # type: ignore[call-overload]
    #> passed name=first silenced="type: ignore[call-overload]"
    lambda: None,
)
both(  # pyright: ignore
    #> passed name=first silenced=null
    lambda: None,
    #> passed name=second silenced=cast
    second=cast(Any, len),
)


#> passed name=first silenced="pyright: ignore[reportArgumentType]"
@both  # pyright: ignore[reportArgumentType]
def idle(): ...
