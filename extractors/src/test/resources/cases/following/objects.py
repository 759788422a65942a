#> checks call_sites
from collections import namedtuple
from typing import Callable, ClassVar, Generic, NamedTuple, Self, TypedDict, TypeVar

import attr
from pydantic import BaseModel

T = TypeVar("T")

#> callbacks name=on_start kind=variable calls=2
on_start: Callable[[], None]
untyped = None


class Timer:
    #> callbacks name=on_tick kind=parameter calls=7
    def __init__(self, on_tick):
        self.on_tick = on_tick
        self.on_stop = None
        self.size = len

    def clone(self) -> Self: ...

    def __enter__(self):
        return self

    def stop(self):
        #> call_sites via=attribute name=stopper
        self.on_stop()
        self.size([])


class Box(Generic[T]):
    def __init__(self, item: T):
        self.item = item


class TimerBox(Box[Timer]): ...


class Timers(list[Timer]): ...


def first(items: list[T]) -> T: ...


def through_types(boxed: TimerBox, many: Timers, timers: list[Timer]):
    #> call_sites via=member name=on_tick by_name=false
    boxed.item.on_tick()
    #> call_sites via=member name=on_tick by_name=false
    many[0].clone().on_tick()
    #> call_sites via=member name=on_tick by_name=false
    first(timers).on_tick()
    #> call_sites via=member name=on_tick by_name=false
    Box(Timer(print)).item.on_tick()
    with Timer(print) as timer:
        #> call_sites via=member name=on_tick by_name=false
        timer.on_tick()
    made = []
    made.append(Timer(print))
    #> call_sites via=member name=on_tick by_name=false
    made[0].on_tick()


def by_name(timer, text: str):
    #> call_sites via=member name=on_tick by_name=true
    timer.on_tick()
    text.on_tick(), timer.stop(), timer.size()


class Shadowed:
    def __init__(self, stop, append):
        self.stop, self.append = stop, append


def a_method_has_the_name(thing):
    thing.stop(), thing.append(1)


class Frozen:
    shared: ClassVar[type] = int

    #> callbacks name=check kind=parameter declared=none calls=1
    def __init__(self, check, visitor, name):
        object.__setattr__(self, "check", check)
        #> callbacks name=visit kind=variable declared=none
        self.visit = getattr(visitor, name)

    @classmethod
    #> callbacks name=default kind=parameter declared=none calls=2
    def configure(cls, default):
        cls.default = default

    def use(self):
        #> call_sites via=attribute name=check
        #> call_sites via=variable name=visit
        #> call_sites via=attribute name=default
        #> call_sites via=member name=default
        self.check(), self.visit(), self.default(), Frozen.default()
        self.shared(), type(self)(), self.__class__()


#> callbacks name=action kind=variable declared=none
Plain = namedtuple("Plain", "when action")
#> callbacks name=undo kind=variable declared=precise calls=1
Typed = NamedTuple("Typed", [("undo", Callable[[], None])])


class Pair(NamedTuple):
    name: str
    #> callbacks name=do kind=variable declared=precise calls=0
    do: Callable[[int], None]


class Options(TypedDict):
    #> callbacks name=done kind=variable declared=precise calls=0
    done: Callable[[], None]


@attr.s
class Old:
    #> callbacks name=convert kind=variable declared=none calls=1
    convert = attr.ib()


class Model(BaseModel):
    #> callbacks name=factory kind=variable declared=class calls=1
    factory: type


#> callbacks name=options kind=element declared=precise calls=1
#> callbacks name=pair kind=element declared=precise calls=1
def fields(plain: Plain, typed: Typed, pair: Pair, options: Options, old: Old, model: Model):
    #> call_sites via=member name=action
    #> call_sites via=member name=undo fits=true
    #> call_sites via=member name=convert
    #> call_sites via=member name=factory is_class=true
    plain.action(), typed.undo(), old.convert(), model.factory()
    _, do = pair
    #> call_sites via=element name=pair fits=false
    #> call_sites via=element name=options fits=true
    do(), options["done"]()


class Node:
    #> callbacks name=visit kind=parameter declared=none calls=1
    def __init__(self, visit, parent: "Node"):
        self.visit_node = visit
        self.parent = parent
        self.a, self.b = self.b, self.a

    def up(self):
        node = self
        while node:
            node = node.parent
            #> call_sites via=member name=visit by_name=false
            node.visit_node()
        self.a()
