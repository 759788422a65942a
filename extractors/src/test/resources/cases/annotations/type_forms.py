#> checks type_forms
#> type_forms name=Optional uses=2
#> type_forms name=Iterable uses=1
#> type_forms name=list uses=2
#> type_forms name=type uses=1
#> type_forms name=Literal uses=1
#> type_forms name=| uses=3
import ast
import os
from collections.abc import Iterable as Many
from typing import Literal, Optional

Rows = Optional[list[int]] | str
FLAGS = os.O_RDWR | os.O_CREAT
found = list(os.environ["Optional"])


class Node:
    type: type[int]

    def f(self, a: "Optional[Many[int]]", b: list | ast.List | None) -> Literal["list"]: ...
