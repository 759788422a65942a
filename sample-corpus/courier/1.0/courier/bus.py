"""Topics, and the handlers that listen to them."""

import logging
from collections import defaultdict
from functools import wraps
from typing import Any, Callable, DefaultDict, List, Protocol, TypeVar, cast

Handler = Callable[[bytes], None]
F = TypeVar("F", bound=Callable[..., Any])


class ErrorHook(Protocol):
    def __call__(self, error: Exception, topic: str) -> None: ...


class Bus:
    def __init__(self, on_error: ErrorHook) -> None:
        self._topics: DefaultDict[str, List[Handler]] = defaultdict(list)
        self._on_error = on_error

    def subscribe(self, topic: str, handler: Handler) -> Callable[[], None]:
        self._topics[topic].append(handler)
        return lambda: self._topics[topic].remove(handler)

    def subscribe_all(self, topics: List[str], handler: Handler) -> None:
        for topic in topics:
            self.subscribe(topic, handler)

    def publish(self, topic: str, body: bytes) -> None:
        for listener in tuple(self._topics[topic]):
            try:
                listener(body)
            except Exception as failure:
                self._on_error(failure, topic=topic)


def retried(func: F, attempts: int = 3) -> F:
    def persist(*args: Any, **kwargs: Any) -> Any:
        for remaining in reversed(range(attempts)):
            try:
                return func(*args, **kwargs)
            except OSError:
                if not remaining:
                    raise

    return cast(F, persist)


def drain(backlog: List[bytes], deliver: Callable[[bytes], None]) -> None:
    while backlog:
        deliver(backlog.pop(0))


def with_priority(func: Callable[..., Any]) -> Callable[..., Any]:
    @wraps(func)
    def rank(*args: Any, urgent: bool = False, **kwargs: Any) -> Any:
        if urgent:
            logging.warning("%s jumps the queue", func.__name__)
        return func(*args, **kwargs)

    return rank
