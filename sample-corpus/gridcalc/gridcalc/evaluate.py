"""The steps of a formula. Most of their callees are no parameter."""

from collections.abc import Callable

from .formulas import OPERATORS, Column, builtin, fold


def apply_symbol(symbol: str, a: float, b: float) -> float:
    return OPERATORS[symbol](a, b)


def apply_name(name: str, a: float, b: float) -> float:
    return builtin(name)(a, b)


def apply_method(value: float, name: str) -> object:
    return getattr(value, name)()


def extreme(values: list[float], lowest: bool) -> float:
    return (min if lowest else max)(values)


def total(values: list[float], combine: Callable) -> float:
    return fold(values, combine)


def width(column: Column, value: float) -> int:
    return len(column.render(value))
