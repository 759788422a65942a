#> checks callbacks
import inspect
from typing import Any, Callable, Protocol

import pytest

Action = Callable[..., Any]


# The format chooses both the writer and its options.
#> callbacks name=WRITERS rule=null
WRITERS: dict[str, Callable] = {}


def write(form: str, rows, options: dict):
    WRITERS[form](rows=rows, **options)


# Each job comes with its own arguments, and no registry picks it.
#> callbacks name=job rule=null
def start(job: tuple[Callable, tuple]):
    work, args = job
    work(*args)


#> callbacks name=box rule=null
def unbox(box: dict[str, Callable], options: dict):
    box["value"](**options)


class Named(Protocol):
    __name__: str

    def __call__(self, event, /) -> None: ...


class Plugin:
    # Only one of the overrides asks for a name.
    #> callbacks name=handler rule=null
    def replace(self, handler: Callable): ...


class NamedPlugin(Plugin):
    #> callbacks name=handler rule=declared reason=members
    def replace(self, handler: Named): ...


class PlainPlugin(Plugin):
    #> callbacks name=handler rule=null
    def replace(self, handler: Callable): ...


#> callbacks name=function rule=declared reason=paramspec
def panel[**P](function: Callable[P, Any], *args, **options): ...


# The panel is not seen to pass the keyword on.
#> callbacks name=show rule=null
def titled(show: Callable):
    panel(show, title="main")


# Only one kind of function gets the keyword.
#> callbacks name=method rule=null
def process(method: Callable, *args, **kwargs):
    if outside.wants_spider(args):
        kwargs["spider"] = None
    return method(*args, **kwargs)


# Other uses of the alias may call it.
#> callbacks name=action rule=null
def label(action: Action) -> str:
    return action.__name__


#> callbacks name=make rule=null
def lazily(make: Callable):
    return outside.Field(factory=lambda: make)


#> callbacks name=checks kind=parameter rule=null
def register(checks: Callable | list):
    if checks is not None:
        for check in checks:
            outside.add(check)


class Cut:
    # Only one subclass takes the keyword.
    #> callbacks name=load rule=null need=null
    load: Callable[[], bytes]

    def plain(self):
        return self.load()

    def unmixed(self):
        return self.load(mixed=False)


# The branch picks the call to suit the function.
#> callbacks name=join declared=precise rule=null need=null
def combine(join: Callable[[int, int], int], exact: bool):
    return join(1, 2, unique=True) if exact else join(1, 2)


#> callbacks name=named rule=declared reason=members
def remember(named: Named): ...


#> callbacks name=listener rule=null
def subscribe(listener: Callable):
    remember(listener)


@pytest.mark.parametrize("agent", [outside.visit, outside.inspect])
#> callbacks name=agent rule=null
def test_agents(agent: Callable, options: dict):
    agent(name="a", **options)


# Any function will do, though it is only given one.
#> callbacks name=target rule=inspected
def is_async(target: Callable) -> bool:
    return inspect.iscoroutinefunction(target)


is_async(lambda item: item)


class Backend:
    #> callbacks name=kernel rule=null
    def compile[F: Callable](self, kernel: F, **options) -> F: ...


class FastBackend(Backend):
    #> callbacks name=kernel rule=null
    def compile[F: Callable](self, kernel: F, **options) -> F:
        return outside.jit(kernel)


#> callbacks kind=result name=command rule=null
def command(name: str) -> Callable[..., Any]: ...


def execute(name: str, *args, later=False, **kwargs):
    return command(name)(*args, **kwargs)


class Executor:
    # The override shows that these are not the callback's arguments.
    #> callbacks name=work rule=null
    def each(self, work: Callable, *args): ...


class SerialExecutor(Executor):
    #> callbacks name=work rule=null
    def each(self, work: Callable, *args):
        return outside.each(work, args)


# The two loops may reach other items of the list.
#> callbacks name=STEPS rule=null
STEPS: list[Callable] = []


def run_steps(request, reply):
    for step in STEPS:
        step(request)
    for step in STEPS:
        step(request, reply)
