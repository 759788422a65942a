#> checks wrappers
from typing import Any, Callable, Concatenate, Generic, Optional, ParamSpec, TypeVar, overload

from elsewhere import FuncT, Handler, Q

P = ParamSpec("P")
R = TypeVar("R")
F = TypeVar("F", bound=Callable[..., Any])
Step = Callable[P, R]
Loose = Callable[..., Any]


class Cached(Generic[P, R]): ...


def aliased(step: Step[P, R]) -> "Step[P, R]":
    #> wrappers signature=paramspec callback_form=paramspec result_form=paramspec
    return lambda *args, **kwargs: step(*args, **kwargs)


def into_a_class(step: Callable[P, R]) -> Cached[P, R]:
    #> wrappers signature=paramspec callback_form=paramspec result_form=null
    return Cached(lambda *args, **kwargs: step(*args, **kwargs))


def imported(step: Callable[Q, R]) -> Callable[Concatenate[int, Q], R]:
    #> wrappers signature=paramspec callback_form=paramspec result_form=concatenate
    return lambda heat, *args, **kwargs: step(*args, **kwargs)


def variadic[*Ts](step: Callable[[*Ts], R]) -> Callable[[*Ts], R]:
    #> wrappers signature=paramspec callback_form=variadic needs=variadic
    return lambda *args: step(*args)


def only_in(step: Callable[P, R]) -> Callable[..., R]:
    #> wrappers signature=erased callback_form=paramspec result_form=ellipsis
    return lambda *args, **kwargs: step(*args, **kwargs)


def optional(step: Optional[F] = None) -> F | None:
    #> wrappers signature=typevar callback_form=ellipsis
    return lambda *args, **kwargs: step(*args, **kwargs)


def commented(step):
    # type: (F) -> F
    #> wrappers signature=typevar
    return lambda *args, **kwargs: step(*args, **kwargs)


def imported_variable(step: FuncT) -> FuncT:
    #> wrappers signature=typevar callback_form=null
    return lambda *args, **kwargs: step(*args, **kwargs)


def imported_type(step: Handler) -> Handler:
    #> wrappers signature=replaced
    return lambda *args, **kwargs: step(*args, **kwargs)


def only_the_result(step: Callable[..., R]) -> Callable[..., R]:
    #> wrappers signature=erased
    return lambda *args, **kwargs: step(*args, **kwargs)


def only_out(step: Loose) -> F:
    #> wrappers signature=erased
    return lambda *args, **kwargs: step(*args, **kwargs)


def anything(step: F) -> Any:
    #> wrappers signature=erased
    return lambda *args, **kwargs: step(*args, **kwargs)


def descriptor(step: F) -> property:
    #> wrappers signature=replaced
    return property(lambda *args, **kwargs: step(*args, **kwargs))


def no_result(step: Callable[P, R]):
    #> wrappers signature=unannotated result_form=null
    return lambda *args, **kwargs: step(*args, **kwargs)


@overload
def overloaded(step: F) -> F: ...
@overload
def overloaded(step: None = None) -> Callable[[F], F]: ...
def overloaded(step: Any = None) -> Any:
    #> wrappers signature=typevar
    return lambda *args, **kwargs: step(*args, **kwargs)


@overload
def loosely(step: Loose) -> Loose: ...
@overload
def loosely(step: None = None) -> Callable[[Loose], Loose]: ...
def loosely(step=None):
    #> wrappers signature=erased
    return lambda *args, **kwargs: step(*args, **kwargs)
