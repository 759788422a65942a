from typing import Callable

from courier.decorators import timed


def check_reports_once(work: Callable[[], int]) -> None:
    names = []
    assert timed(work, lambda name, seconds: names.append(name))() == work()
    assert names == [work.__name__]


def test_timed() -> None:
    check_reports_once(lambda: 42)
