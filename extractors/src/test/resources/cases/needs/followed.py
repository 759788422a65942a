#> checks callbacks
import functools
import inspect
import logging
from typing import Any, Callable, Optional, TypeVar

import outside

F = TypeVar("F", bound=Callable)
G = TypeVar("G", bound=Callable)
log = logging.getLogger()


def name_of(thing: object):
    return thing.__name__


def unwritten(thing): ...


#> callbacks evidence=unconstrained
def mark(f: Optional[F] = None) -> F | Callable[[F], F]:
    return f


#> callbacks evidence=signature reason=paramspec
def another_variable(f: F) -> G: ...


#> callbacks evidence=signature reason=variadic
def stub(f: Callable, *args): ...


def only_looked_at(
    #> callbacks evidence=unconstrained reason=unconstrained
    tested: Callable,
    #> callbacks evidence=unconstrained
    compared: Callable,
    #> callbacks evidence=unconstrained
    printed: Callable,
    #> callbacks evidence=unconstrained
    through_a_local: Callable,
    #> callbacks evidence=unconstrained attributes=
    through_a_helper: Callable,
    #> callbacks evidence=unconstrained
    to_an_unconstrained_one: Callable,
    #> callbacks evidence=unconstrained attributes=
    copied: Callable,
    hooks: list,
):
    if tested and compared is not None:
        hooks.remove(compared)
    log.info("%s %s", printed, f"{printed!r}")
    real = inspect.unwrap(through_a_local)
    print(real.__code__, name_of(through_a_helper))
    mark(to_an_unconstrained_one)
    copied.__doc__ = ""

    @functools.wraps(copied)
    def other(): ...


def not_only_looked_at(
    #> callbacks evidence=none attributes=__name__
    sent_away: Callable,
    #> callbacks evidence=none
    in_a_list: Callable,
    #> callbacks evidence=none
    as_a_key: Callable,
    #> callbacks evidence=none
    from_a_lambda: Callable,
    #> callbacks evidence=none
    to_a_stub: Callable,
    #> callbacks evidence=none
    shadowed: Callable,
    table,
):
    outside.run(sent_away, sent_away.__name__)
    table[as_a_key] = [in_a_list] if in_a_list else None
    if from_a_lambda and to_a_stub:
        unwritten(to_a_stub)
        return lambda: outside.run(from_a_lambda)
    return lambda shadowed: shadowed.__name__


#> callbacks name=first evidence=calls reason=keywords
#> callbacks name=second evidence=forwarded reason=keywords
def either(first: Callable, second: Callable):
    chosen = first or second
    chosen(size=1)


def untyped(job):
    either(job, None)


#> callbacks evidence=forwarded reason=keywords
def through_untyped(job: Callable):
    untyped(job)


#> callbacks kind=result name=command
def command(name) -> Any:
    #> callbacks name=f evidence=calls reason=positional
    def decorate(f):
        f(name)

    return decorate


#> callbacks name=f evidence=forwarded reason=positional
def through_a_factory(f: Callable):
    command("a")(f)


class Base:
    #> callbacks rule=null
    def apply(self, job: Callable):
        raise NotImplementedError


class Heir(Base):
    #> callbacks evidence=calls attributes=__doc__,__qualname__
    def apply(self, job: Callable):
        self.job = job
        job(size=1)

    def describe(self, other: "Heir"):
        return self.job.__doc__, other.job.__qualname__, self.job.size, self.__doc__


class Queue:
    def __init__(self):
        self.jobs: list[Callable] = []

    #> callbacks evidence=forwarded reason=keywords
    def add(self, job: Callable):
        self.jobs.append(job)

    def run(self):
        for job in self.jobs:
            either(job, None)


class Holder:
    #> callbacks name=job evidence=forwarded reason=keywords rule=forwarded
    def __init__(self, job: Callable):
        self._job = job

    #> callbacks kind=result attributes=__name__
    def job(self) -> Callable:
        return self._job

    def run(self):
        self.job()(size=1)
        return self.job().__name__


#> callbacks evidence=none
def given_back(f: Callable) -> Callable:
    outside.register(f)
    return f


#> callbacks evidence=none reason=null rule=null
def wrapped(f: Callable) -> Callable:
    f = outside.wrap(f)
    return f


#> callbacks evidence=none
def after_the_star(*rows, key: Callable): ...


# What is stored may be called from another file.
#> callbacks evidence=none attributes=__module__
started: Callable = outside.load()
print(started.__module__)


class Failure:
    #> callbacks evidence=none attributes=__name__
    culprit: Callable
    #> callbacks evidence=none
    public: Callable
    #> callbacks evidence=none
    elsewhere: Callable

    #> callbacks name=cause evidence=none
    #> callbacks name=spare evidence=forwarded reason=keywords
    def __init__(self, cause: Callable, spare: Callable):
        self.cause = cause
        self.spare = spare

    def __str__(self):
        return f"{self.culprit.__name__} {self.cause} {self.public} {self.elsewhere}"

    def get(self, other):
        outside.run(other.elsewhere)
        return self.public

    #> callbacks name=retry evidence=calls
    def again(self, retry):
        (retry or self.spare)(size=1)


#> callbacks evidence=none
def load(path: str | Callable):
    return path if callable(path) else outside.load(path[1:])


class Registry:
    def __init__(self):
        self._hooks: dict[str, list[Callable]] = {}

    #> callbacks name=hook evidence=forwarded category=shorthand reason=positional rule=forwarded
    def add(self, name, hook: Callable):
        self._hooks[name].append(hook)

    #> callbacks kind=element name=named calls=2
    def named(self, name) -> list[Callable]:
        return self._hooks.get(name, [])

    def run(self):
        for hook in self.named("a"):
            hook(0)
            hook(1)
