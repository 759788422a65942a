"""A message bus for one process."""

from typing import Any, Callable, Dict, List, Optional


class Bus(object):
    def __init__(self, on_error=None):
        # type: (Optional[Callable]) -> None
        self._handlers = {}  # type: Dict[str, List[Callable]]
        self._on_error = on_error

    def subscribe(self, topic, handler):
        # type: (str, Callable[[Any], None]) -> None
        self._handlers.setdefault(topic, []).append(handler)

    def subscribe_all(self, topics, handler):
        # type: (List[str], Callable) -> None
        for topic in topics:
            self.subscribe(topic, handler)

    def publish(self, topic, payload):
        # type: (str, Any) -> None
        for handler in self._handlers.get(topic, []):
            try:
                handler(payload)
            except Exception as error:
                if self._on_error is None:
                    raise
                self._on_error(error)


def twice(func):
    # type: (Callable[..., Any]) -> Callable[..., Any]
    def second_chance(*args, **kwargs):
        try:
            return func(*args, **kwargs)
        except IOError:
            return func(*args, **kwargs)

    second_chance.__name__ = func.__name__
    return second_chance


@twice
def drain(backlog, deliver):
    while backlog:
        deliver(backlog.pop(0))
