#> checks callbacks
from typing import Callable, Protocol

import outside


class Configured(Protocol):
    def __call__(self, state: dict, *, config: dict) -> dict: ...


#> callbacks name=node rule=declared need=complex
def add_node(node: Callable[[dict], dict] | Configured): ...


# It may fit the union's plain member.
#> callbacks name=first rule=null
def begin(first: Callable):
    add_node(first)


#> callbacks name=node rule=declared need=complex
def add_configured(node: Configured): ...


#> callbacks name=last rule=forwarded need=complex
def end(last: Callable):
    add_configured(last)


# Other callers may want less of the result.
#> callbacks kind=result name=guarded rule=null
#> callbacks kind=parameter name=action rule=null
def guarded(action: Callable) -> Callable:
    def guard(*args, **kwargs):
        return outside.run(action, args, kwargs)

    return guard


add_configured(guarded(outside.save))
guarded(outside.close)()


# Each call wants a keyword, so a richer syntax would help: this is not dynamic.
#> callbacks name=handler rule=null
def handle(handler: Callable, wants_context: bool):
    if wants_context:
        handler(record=1, context=2)
    else:
        handler(record=1)


def on_record(record): ...


handle(on_record, False)

Formatter = Callable[..., str]


# Other uses of the alias may be given other functions.
#> callbacks name=show rule=null
def add_column(grid, show: Formatter):
    grid.arrange(show)


add_column(outside.grid, lambda cell: "")


# "(Item, ...)" would say more than "(...)", and the options may also have fixed keys.
#> callbacks name=encode rule=null
def store(encode: Callable, item, options: dict):
    return encode(item, **options)


#> callbacks name=combine rule=null
def apply(combine: Callable, *others, **kwargs): ...


#> callbacks name=job rule=header reason=variadic
def schedule(job: Callable, *job_args): ...
