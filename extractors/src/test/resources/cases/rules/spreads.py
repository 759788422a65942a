import inspect
import threading
from typing import Callable

DEFAULTS = dict(size=1)


#> callbacks name=f rule=keyword_calls suggested="(*, size: Any) -> Any"
def constant(f: Callable):
    f(**DEFAULTS)


#> callbacks name=f rule=keyword_calls suggested="(Any, *, size: Any) -> Any"
def beside_data(f: Callable, options):
    f(1, size=1, **options)


#> callbacks name=f rule=keyword_calls suggested="(*, size: Any, wide: Any = ...) -> Any"
def updated(f: Callable):
    options = {"size": 1}
    options.update(wide=True)
    f(**options)


#> callbacks name=f rule=keyword_calls suggested="(*args: Any, size: Any, **kwargs: Any) -> Any"
#> callbacks name=g rule=null
def own(f: Callable, g: Callable, *args, **kwargs):
    f(*args, **{**kwargs, "size": 1})
    longer = (1, *args)
    g(*longer, **kwargs)


#> callbacks name=f rule=spread_data reason=dynamic suggested=null
def computed_keys(f: Callable, names):
    options = {}
    for name in names:
        options[name] = 1
    f(**options)


#> callbacks name=f rule=spread_data
def filled_elsewhere(f: Callable, fill):
    options = {}
    print(options)
    f(**options)


#> callbacks name=f rule=positional_calls suggested="(Any, Any) -> Any"
def literal_pair(f: Callable):
    pair = (1, 2)
    f(*pair)


#> callbacks rule=null
def grown(f: Callable, more):
    items = [1]
    items.extend(more)
    f(*items)


#> callbacks rule=null
def cyclic(f: Callable):
    a = (*b,)
    b = (*a,)
    f(*a)


#> callbacks name=f rule=passes_on reason=variadic
def tuple_beside_it(f: Callable, args: tuple):
    f(*args)


#> callbacks name=f rule=null
def invoke(f: Callable, args: tuple, kwargs: dict):
    f(*args, **kwargs)


#> callbacks name=f rule=forwarded reason=paramspec shown_text="invoke(f, args, kwargs)"
def decorator(f: Callable):
    def wrapper(*args, **kwargs):
        return invoke(f, args, kwargs)


#> callbacks name=f rule=forwarded suggested="(Any, Any, *, size: Any) -> Any"
def thread(f: Callable):
    threading.Thread(target=f, args=[1, 1], kwargs={"size": 1})


#> callbacks name=f rule=null
def repacked(f: Callable, *args):
    converted = [str(arg) for arg in args]
    f(*converted)


#> callbacks name=f rule=spread_data
def key_among_computed_ones(f: Callable, names):
    options = {name: 1 for name in names}
    if "size" in options:
        options["size"] = 2
    f(**options)


#> callbacks name=git rule=null
def any_length(git: Callable = lambda *words: None):
    git("init")
    git("fetch", "origin")


#> callbacks name=animate rule=null
def bag_of_options(animate: Callable, shape, **kwargs):
    animate(shape, **kwargs)


class Reduction:
    #> callbacks name=chunk rule=null
    chunk: Callable

    def run(self, rows):
        return self.chunk(rows, **self.options)


class Unique(Reduction):
    def run(self, rows):
        return self.chunk(rows, name="a")


#> callbacks name=page rule=null
def injected(page: Callable, client):
    if "client" in inspect.signature(page).parameters:
        return page(client=client)
    return page()


#> callbacks name=page rule=keyword_calls
def always_passed(page: Callable, client):
    print(inspect.signature(page))
    return page(client=client)


#> callbacks name=page rule=null
def injected_by_a_wrapper(page: Callable, client):
    def wrapper(*args, **kwargs):
        if "client" in inspect.signature(page).parameters:
            kwargs["client"] = client
        return page(*args, **kwargs)


class Signal:
    def __init__(self):
        #> callbacks name=slots rule=passes_on reason=paramspec
        self.slots: dict[int, tuple[Callable, bool]] = {}
        #> callbacks name=by_event rule=null
        self.by_event: dict[str, list[Callable]] = {}
        #> callbacks name=replies rule=null
        self.replies: dict[str, Callable] = {}

    def emit(self, event, *args, **kwargs):
        for number, entry in list(self.slots.items()):
            slot, once = entry
            slot(*args, **kwargs)
        for listener in list(self.by_event.get(event, [])):
            listener(*args, **kwargs)
        self.replies[event](event, **kwargs)
