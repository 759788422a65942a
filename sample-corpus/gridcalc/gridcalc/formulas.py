"""The functions that a cell can use."""

import operator
import typing as t
from collections import abc
from dataclasses import dataclass

type Reducer = abc.Callable[[float, float], float]

OPERATORS: dict[str, Reducer] = {"+": operator.add, "*": operator.mul}


class Formula(abc.Callable[[], float]):
    """A compiled cell, which computes its value when called."""


@dataclass
class Column:
    title: str
    render: t.Callable[[float], str] = str

    def cell(self, value: float) -> str:
        return f"{self.render(value):>{len(self.title)}}"


def fold(values: list[float], combine: Reducer, start: float = 0) -> float:
    for value in values:
        start = combine(start, value)
    return start


def or_error[**P](func: t.Callable[P, float]) -> t.Callable[P, float | str]:
    def guarded(*args: P.args, **kwargs: P.kwargs) -> float | str:
        try:
            return func(*args, **kwargs)
        except ZeroDivisionError:
            return "#DIV/0!"

    return guarded


def builtin(name: str) -> Reducer:
    return t.cast(t.Callable[[float, float], float], getattr(operator, name))


@or_error
def ratio(part: float, whole: float) -> float:
    return part / whole


@or_error
def mean(values: list[float]) -> float:
    return sum(values) / len(values)
