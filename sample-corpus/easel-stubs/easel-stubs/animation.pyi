from collections.abc import Callable
from typing import Any, Protocol

from typing_extensions import ParamSpec, TypeAlias

from . import Canvas

_P = ParamSpec("_P")
_Easing: TypeAlias = Callable[[float], float]

class Frame(Protocol):
    def __call__(self, canvas: Canvas, /, *args: Any, **kwargs: Any) -> None: ...

class Blend(Protocol):
    def __call__(self, *layers: Canvas, **weights: float) -> Canvas: ...

def animate(frame: Frame, seconds: float, easing: _Easing = ...) -> None: ...
def cross_fade(blend: Blend) -> None: ...
def throttle(func: Callable[_P, None], per_second: int) -> Callable[_P, None]: ...
