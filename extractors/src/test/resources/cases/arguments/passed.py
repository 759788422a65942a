#> checks passed
from dataclasses import KW_ONLY, dataclass, field
from typing import Callable, ClassVar, TypeVar

import attrs
from pydantic import BaseModel

F = TypeVar("F", bound=Callable[[int], None])


def one(a): ...


@dataclass
class Base:
    count: ClassVar[int]
    name: str
    hidden: int = field(init=False)


@dataclass
class Job(Base):
    run: Callable[[int], None]
    _: KW_ONLY
    done: Callable[[], None]

    def retry(self, when: Callable[[], bool]): ...


@attrs.define
class Private:
    _check: Callable[[int], bool]


class Model(BaseModel):
    hook: Callable[[], None]


def register(function: F) -> F: ...


def route(path) -> Callable[[F], F]:
    def decorator(view: F) -> F: ...

    return decorator


def use(job: Job, precise: Callable[[int], None], loose: Callable, results: list):
    #> passed name=run kind=function compatible=true
    #> passed name=done kind=function compatible=false
    Job("a", one, done=one)
    #> passed name=_check kind=lambda compatible=true
    Private(check=lambda n: True)
    #> passed name=hook kind=callback compatible=false
    Model(hook=precise)
    #> passed name=when kind=callback compatible=null
    job.retry(loose)
    #> passed name=when kind=callback compatible=true argument=job.done
    job.retry(job.done)
    #> passed name=function kind=method compatible=null
    register(results.append)
    #> passed name=function kind=other argument=null
    register(None)


#> passed name=function kind=function compatible=true argument=good col=2
@register
def good(a): ...


#> passed name=view kind=function compatible=false
@route("/")
def bad(): ...
