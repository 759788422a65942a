import sys

if sys.version_info >= (3, 10):
    from collections.abc import Callable
    from typing import Concatenate, ParamSpec
else:
    from typing import Callable

    from typing_extensions import Concatenate, ParamSpec

P = ParamSpec("P")

__all__ = ["Callable", "Concatenate", "P"]
