import logging
import time
from functools import wraps
from typing import Any, TypeVar, cast

from ._compat import Callable, Concatenate, P

R = TypeVar("R")
F = TypeVar("F", bound=Callable[..., Any])


def with_logger(func: Callable[Concatenate[logging.Logger, P], R]) -> Callable[P, R]:
    def inject(*args: P.args, **kwargs: P.kwargs) -> R:
        return func(logging.getLogger(func.__module__), *args, **kwargs)

    return inject


def timed(func: F, report: "Callable[[str, float], object]") -> F:
    def measure(*args: Any, **kwargs: Any) -> Any:
        started = time.monotonic()
        try:
            return func(*args, **kwargs)
        finally:
            report(func.__name__, time.monotonic() - started)

    return cast(F, measure)


def retried(func: Callable[P, R], attempts: int = 3) -> Callable[P, R]:
    @wraps(func)
    def persist(*args: P.args, **kwargs: P.kwargs) -> R:
        remaining = attempts
        while True:
            try:
                return func(*args, **kwargs)
            except OSError:
                remaining -= 1
                if not remaining:
                    raise

    return persist


def with_priority(func: Callable[..., Any]) -> Callable[..., Any]:
    @wraps(func)
    def rank(*args: Any, urgent: bool = False, **kwargs: Any) -> Any:
        if urgent:
            logging.warning("%s jumps the queue", func.__name__)
        return func(*args, **kwargs)

    return rank


def idempotent(func: F) -> F:
    func.safe_to_retry = True
    return func
