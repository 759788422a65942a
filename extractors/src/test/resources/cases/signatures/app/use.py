#> checks passed
from functools import partial

from app import api
from app.api import Button, anything, create, each, ranked, watch
from elsewhere import Base, decorate, unknown


def one(key): ...
def two(a, b): ...
def hidden(__key): ...
@decorate
def decorated(a, b): ...


class Empty: ...


#> passed kind=function compatible=true name=visit argument=one col=10
each([], one)
#> passed kind=function compatible=false
api.each([], visit=two)
#> passed kind=function compatible=null
each([], decorated)
#> passed kind=lambda compatible=true argument=null
each([], lambda row, extra=1: row)
#> passed kind=partial compatible=true
each([], partial(two, b=1))
#> passed kind=partial compatible=false
each([], partial(two, a=1))
#> passed kind=class compatible=true
each([], Button)
#> passed kind=class compatible=false
each([], Empty)
#> passed kind=other compatible=null
each([], unknown)
each(*unknown, one)
#> passed compatible=true
anything(two)
#> passed compatible=true
ranked(rank=one)
#> passed compatible=false
ranked(rank=hidden)
#> passed name=make kind=class compatible=null
#> passed name=build kind=class
create(Empty, dict)
#> passed name=make kind=other
#> passed name=build kind=function
create(unknown, len)
#> passed compatible=false
watch(one)
#> passed compatible=true
watch(one, 3)


class Toggle(Button):
    def __init__(self):
        #> passed kind=method compatible=true name=on_click
        super().__init__(self.flip)
        #> passed kind=method compatible=false name=after
        self.later(Toggle.flip)
        #> passed kind=method compatible=true
        Button(self.static)

    def flip(self, times): ...
    def later(self, after: api.Callable[[int], None]): ...
    @staticmethod
    def static(times): ...


def relay(visit=None):
    if visit is None:
        visit = two
    #> passed kind=callback compatible=null
    each([], visit)


class Base(Base.Inner): ...


#> passed kind=class compatible=null
each([], Base)
