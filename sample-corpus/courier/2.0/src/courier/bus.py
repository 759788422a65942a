from __future__ import annotations

from ._compat import Callable
from .decorators import with_priority
from .hooks import ErrorHook, Filter, Handler, Message, Middleware


class Subscription:
    def __init__(self, handler: Handler, accepts: Filter) -> None:
        self._handler = handler
        self._accepts = accepts

    async def deliver(self, message: Message, around: Middleware) -> None:
        if self._accepts(message):
            await around(message, lambda: self._handler(message))


class Bus:
    def __init__(self, middleware: Middleware, on_error: ErrorHook) -> None:
        self._subscriptions: list[Subscription] = []
        self._middleware = middleware
        self._on_error = on_error

    def subscribe(self, topic: str, handler: Handler) -> Callable[[], None]:
        entry = Subscription(handler, lambda message: message.topic == topic)
        self._subscriptions.append(entry)
        return lambda: self._subscriptions.remove(entry)

    @with_priority
    async def publish(self, message: Message, attempt: int = 1) -> None:
        for entry in self._subscriptions:
            try:
                await entry.deliver(message, self._middleware)
            except Exception as error:
                self._on_error(error, attempt=attempt)
