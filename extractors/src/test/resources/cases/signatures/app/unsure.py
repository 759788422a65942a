from functools import partial
from typing import Callable, Protocol


def pair(run: Callable[[*tuple[int, str]], None]):
    #> call_sites fits=true
    run(1, "a")
    #> call_sites fits=false
    run(1)


def many(run: Callable[[*tuple[int, ...]], None]): ...
def two(*args: *tuple[int, str]): ...


#> passed compatible=true
pair(two)
#> passed compatible=false
many(two)
#> passed kind=other
many(render_partial("a"))
#> passed kind=other
many(two.partial("a"))


#> protocols name=Lazy
class Lazy(Protocol):
    @property
    def __call__(self) -> Callable[[int], int]: ...


class Holder:
    def __init__(self, step: Callable[[int], int], lazy: Lazy):
        self.step = step
        self.handle = lambda a, b: a
        step = partial(step, 1)
        #> call_sites name=step fits=null
        #> call_sites name=lazy fits=null
        step(), lazy(1)

    def handle(self): ...

    def run(self):
        #> passed kind=other compatible=null
        pair(self.handle)
