"""The signatures that users of the bus implement."""

from typing import Awaitable, NamedTuple, Protocol

from ._compat import Callable


class Message(NamedTuple):
    topic: str
    body: bytes


Handler = Callable[[Message], Awaitable[None]]
Middleware = Callable[[Message, Callable[[], Awaitable[None]]], Awaitable[None]]


class ErrorHook(Protocol):
    def __call__(self, error: Exception, *, attempt: int = 1) -> None: ...


class Filter(Protocol):
    def __call__(self, message: Message, /) -> bool: ...
