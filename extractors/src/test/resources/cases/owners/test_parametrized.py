from typing import Callable

import pytest

pytestmark = [pytest.mark.slow, pytest.mark.parametrize("everywhere", [len])]
NAMES = ("saved", "other")
with_saved = pytest.mark.parametrize(NAMES, [(len, 1)])


def pytest_generate_tests(metafunc):
    metafunc.parametrize("generated", [len])


@with_saved
@pytest.mark.parametrize("size, listed", [(1, len)])
@pytest.mark.parametrize(argnames=["direct", "made"], argvalues=[], indirect=["made"])
@pytest.mark.parametrize("built", [1], indirect=True)
def test_marks(
    #> callbacks name=listed is_parametrized=true
    listed: Callable,
    #> callbacks name=saved is_parametrized=true
    saved: Callable,
    #> callbacks name=direct is_parametrized=true
    direct: Callable,
    #> callbacks name=made is_parametrized=false
    made: Callable,
    #> callbacks name=built is_parametrized=false
    built: Callable,
    #> callbacks name=everywhere is_parametrized=true
    everywhere: Callable,
    #> callbacks name=generated is_parametrized=true
    generated: Callable,
): ...


@pytest.mark.parametrize("of_class", [len])
class TestGroup:
    #> callbacks name=of_class is_parametrized=true
    #> callbacks name=listed is_parametrized=false
    def test_one(self, of_class: Callable, listed: Callable): ...

    #> callbacks name=of_class is_parametrized=false
    def helper(self, of_class: Callable): ...
