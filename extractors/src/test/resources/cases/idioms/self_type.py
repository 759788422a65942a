from contextlib import contextmanager
from typing import Callable, Iterator, Self


class Node:
    children: list[Self]

    def __init__(self, visit: Callable[[int], None]):
        self.visit = visit

    @classmethod
    @contextmanager
    def opened(cls) -> Iterator[Self]: ...

    def by_name(self) -> "dict[str, Self]": ...

    def merge(self, others: list[Self]):
        for other in others:
            #> call_sites via=member name=visit fits=true by_name=false
            other.visit(1)


class Leaf(Node):
    drop: Callable[[], None]


class Tourist:
    def visit(self): ...

    def drop(self): ...


def walk(leaf: Leaf):
    with Leaf.opened() as first:
        #> call_sites via=member name=drop fits=true by_name=false
        first.drop()
    #> call_sites via=member name=drop fits=false by_name=false
    leaf.by_name()["a"].drop(1)
    #> call_sites via=member name=drop by_name=false
    leaf.children[0].drop()
