#> checks call_sites
from asyncio import Future
from contextlib import ExitStack
from typing import Callable

import widgets


class Lasso:
    def __init__(self, callback: Callable[[], None], grid, type):
        self.callback = callback
        self.grid = grid
        self.type = type


class Parser: ...


def unknown(tool):
    #> call_sites via=member name=callback by_name=true
    tool.callback()
    tool.dtype.type(0)


def of_a_library(waiting: "Parser | Future[int]"):
    waiting.callback()
    with ExitStack() as stack:
        stack.callback(print)


def chosen(hidden):
    shape: type[widgets.Node] = widgets.block
    if hidden:
        shape = widgets.comment
    #> call_sites via=choice is_class=true
    shape()
