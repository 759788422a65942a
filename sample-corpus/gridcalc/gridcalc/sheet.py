import math
from collections.abc import Callable
from functools import partial

from .formulas import OPERATORS, fold


class Money(float):
    """A number that prints with two decimals."""


def larger(a: float, b: float) -> float:
    return a if a > b else b


def weighted(weight: float, total: float, value: float) -> float:
    return total + weight * value


def parse_all(cells: list[str], convert: Callable) -> list[float]:
    return [convert(cell) for cell in cells]


class Sheet:
    def __init__(self, cells: list[str], places: int) -> None:
        self.values = parse_all(cells, Money)
        self.places = places

    def rounded_sum(self, total: float, value: float) -> float:
        return total + round(value, self.places)

    def footer(self) -> dict[str, float]:
        return {
            "count": fold(self.values, lambda count, _: count + 1),
            "length": fold(self.values, math.hypot),
            "max": fold(self.values, larger),
            "net": fold(self.values, partial(weighted, 0.8)),
            "rounded": fold(self.values, self.rounded_sum),
            "sum": fold(self.values, OPERATORS["+"]),
        }

    def export(self, write: Callable[..., object], error: type[Exception]) -> None:
        if not self.values:
            raise error("nothing to export")
        write(*self.values, sep="\t")
