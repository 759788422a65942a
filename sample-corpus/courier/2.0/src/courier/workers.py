"""Run blocking handlers off the event loop."""

import asyncio
from typing import Any, Protocol, TypeVar, TypeVarTuple

from ._compat import Callable, Concatenate, P

R = TypeVar("R")
Ts = TypeVarTuple("Ts")


class Job(Protocol[P]):
    async def __call__(self, *args: P.args, **kwargs: P.kwargs) -> None: ...


class Sink(Protocol[*Ts]):
    def __call__(self, *values: *Ts) -> None: ...


async def in_thread(func: Callable[[*Ts], R], *args: *Ts) -> R:
    return await asyncio.to_thread(lambda: func(*args))


async def after(delay: float, job: Job[P], *args: P.args, **kwargs: P.kwargs) -> None:
    await asyncio.sleep(delay)
    await job(*args, **kwargs)


def start_worker(main: Callable[Concatenate[int, ...], None], index: int, **settings: Any) -> None:
    main(index, **settings)
