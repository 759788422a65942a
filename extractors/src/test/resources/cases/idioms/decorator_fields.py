from dataclasses import InitVar, dataclass
from functools import partial
from typing import Callable

import attrs


@attrs.define
class Logged:
    task: Callable
    level: int = 0

    #> wrappers name=task role=stored applied=3
    def __call__(self, *args, **kwargs):
        return self.task(*args, **kwargs)


class Loud(Logged): ...


@dataclass
class Cached:
    load: InitVar[Callable]

    def __post_init__(self, load):
        self.load = load

    #> wrappers name=load role=stored applied=1
    def __call__(self, *args):
        return self.load(*args)


#> passed name=task argument=a
@Logged
def a(): ...


#> passed name=task argument=b
@Loud
#> passed name=load argument=b
@Cached
def b(): ...


#> passed name=task argument=c
@partial(Logged, level=1)
def c(): ...
