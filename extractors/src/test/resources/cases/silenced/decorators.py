import functools
from typing import Any, Callable, TypeVar, cast

F = TypeVar("F", bound=Callable[..., Any])


def by_cast(task: F) -> F:
    #> wrappers silenced=cast
    def run(*args, **kwargs):  # type: ignore[no-untyped-def]
        return task(*args, **kwargs)

    return cast(F, functools.wraps(task)(run))


def as_lambda(task: F) -> F:
    #> wrappers silenced=cast
    return cast(F, lambda *args, **kwargs: task(*args, **kwargs))


def in_branches(task: F, slow: bool) -> F:
    if slow:
        #> wrappers silenced="type: ignore[return-value]"
        async def run(*args, **kwargs):
            return await task(*args, **kwargs)

        return run  # type: ignore[return-value]

    #> wrappers silenced=null
    def run(*args, **kwargs):
        print(1 + "")  # type: ignore[operator]
        return task(*args, **kwargs)

    return run


def at_call(task):
    #> wrappers silenced="type: ignore[misc]"
    def run(*args, **kwargs):
        return task(*args, retry=True, **kwargs)  # type: ignore[misc]

    return run


def at_def(task):
    #> wrappers silenced="pyright: ignore"
    def run(
        *args,
        retry=False,  # pyright: ignore
        **kwargs,
    ):
        return task(*args, **kwargs)

    return run
