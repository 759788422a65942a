#> checks callbacks call_sites
from typing import Callable, Optional, Protocol, TypeVar

T = TypeVar("T")
Maybe = Optional[T]
type Tree = Callable[[], int] | list[Tree] | Tree


#> protocols name=Named
class Named(Protocol):
    def __call__(self, key: str) -> None: ...


class Extended(Named, Protocol): ...


#> callbacks name=a declared=precise
#> callbacks name=b declared=precise
#> callbacks name=c declared=protocol category=complex
#> callbacks name=d declared=protocol category=complex
def seen_through(a: Maybe[Callable[[], int]], b: Tree, c: Callable[[], int] | Named, d: Extended): ...


def not_callbacks(kind: type[int], hooks: Maybe[list[Callable]], *more: Callable, **named: Callable):
    more()


#> callbacks name=first function=outer calls=3 suggested="(Any = ..., *, k: Any = ...) -> Any"
#> callbacks name=second calls=1
def outer(first, second):
    one = first if second else None
    two = one
    twice = second
    twice = None
    #> call_sites via=local name=second
    twice()

    class Inner:
        #> call_sites via=direct
        made = first()

        def second(self):
            #> call_sites via=local name=first
            two(1)

    def rebinding():
        nonlocal first
        first = None
        #> call_sites via=closure
        first(k=1)

    def hiding():
        global second
        second()
        #> callbacks name=first kind=element
        for first in ():
            #> call_sites via=element
            first()


#> callbacks name=f suggested="(Any, **P) -> Any"
#> callbacks name=g suggested="(*Ts) -> Any"
#> wrappers name=f role=runner
def forwarding(f, g, *args, **kwargs):
    #> call_sites forwards=true
    f(1, *args, **kwargs)
    #> call_sites forwards=false text="g( *kwargs )"
    g(
        *kwargs  # not its own *args
    )


#> callbacks name=f function=<lambda> suggested="(Any, Any) -> Any"
#> call_sites via=direct forwards=false col=19
twice = lambda f: f(1, 2)

#> callbacks name=hook kind=variable function=<module> calls=1
hook: Callable[[], None] = print
#> call_sites via=variable fits=false
hook(1)


class Base:
    #> callbacks name=shared kind=variable function=Base calls=2
    shared: Callable[[], None]
    fed: Callable[[], None]

    #> callbacks name=fed kind=parameter declared=precise calls=1
    #> callbacks name=right kind=parameter declared=loose calls=0
    #> callbacks name=left calls=2
    def __init__(this, fed, left, right):
        this.fed = fed
        this.left, this.right = left or print, right
        this.own: Callable = right
        this()

    def reset(self, left):
        self.left = left
        #> call_sites via=attribute name=left
        #> call_sites via=attribute name=fed
        #> call_sites via=variable name=shared
        self.left(), self.fed(), self.shared()

    @staticmethod
    #> callbacks name=maker is_class=false
    def static(maker):
        #> call_sites via=direct
        return maker()


class Derived(Base):
    def run(self):
        #> call_sites via=variable name=shared
        #> call_sites via=attribute name=left
        self.shared(), self.left()


class Meta(type):
    #> callbacks name=cls is_class=true class_evidence=name
    #> callbacks name=Widget is_class=true
    #> callbacks name=F is_class=true
    #> callbacks name=prototype is_class=false
    def build(cls, Widget, F, prototype):
        #> call_sites name=cls
        #> call_sites name=Widget
        #> call_sites name=F
        #> call_sites name=prototype
        cls(), Widget(), F(), prototype()


class OldStyle:
    #> callbacks name=method shape=positional
    def locked(method):
        #> call_sites via=closure
        return lambda self: method(self)

    @locked
    def save(self): ...

    #> callbacks name=step is_class=false
    def run(step):
        #> call_sites name=step
        step()

    #> callbacks name=owner class_evidence=receiver
    def make(owner):
        #> call_sites is_class=true
        return owner()

    run = staticmethod(run)
    make = classmethod(make)
