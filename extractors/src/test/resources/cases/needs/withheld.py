#> checks callbacks
import functools
import inspect
from typing import Callable


class Chain:
    def __call__(self, item, start=0, end=None): ...


class Dataset:
    # Only a Chain is ever called with these keywords.
    #> callbacks name=transform rule=null
    def __init__(self, transform: Callable):
        self.transform = transform if isinstance(transform, Chain) else Chain(transform)

    def head(self, item):
        return self.transform(item, end=1)

    def tail(self, item):
        return self.transform(item, start=1)


class Images:
    # The further arguments are for the reader.
    #> callbacks name=relabel rule=null
    def __init__(self, relabel: Callable | None = None, *args, **kwargs):
        self.reader = open_reader(*args, **kwargs)
        register(relabel)


#> callbacks name=merge rule=null
def resolve(merge: str | Callable):
    if callable(merge):
        return merge
    return MERGERS[merge]


#> callbacks name=merge rule=inspected
def same(merge: Callable):
    return merge


# Further arguments come when the partial is called.
#> callbacks name=work rule=null
def map_all(work: Callable, items, **kwargs):
    return map(functools.partial(work, **kwargs), items)


class Task:
    # The framework that calls execute chooses its arguments.
    #> callbacks name=work rule=null
    def __init__(self, work: Callable):
        self.work = work

    def execute(self, *args, **kwargs):
        return self.work(*args, **kwargs)


# No one ParamSpec fits both calls.
#> callbacks name=layer rule=null
def apply(layer: Callable, is_first, value, *args, **kwargs):
    return layer(value, *args, **kwargs) if is_first else layer(value)


#> callbacks name=probe rule=null
def retry(probe: Callable, pair):
    return probe(*pair)


# The header looks like a runner's, but the body shows that the callback is called elsewhere.
#> callbacks name=probe rule=null
def retry_quietly(probe: Callable, *args):
    return retry(probe, ())


# A copy of the function's own keywords is no data.
#> callbacks name=explain rule=null
def sensitivity(explain: Callable, inputs, **kwargs):
    return explain(inputs, **kwargs), explain(inputs, **deepcopy(kwargs))


#> callbacks kind=element name=transform rule=null
def transform(model) -> tuple[Callable, dict]:
    return build(model)


def train(model, options):
    start, state = transform(model)
    return start(**options)


class Modifier:
    #> callbacks name=job rule=null
    def change(self, job: Callable): ...


class Sized(Modifier):
    #> callbacks name=job rule=keyword_calls
    def change(self, job: Callable):
        job(size=1)


class Idle(Modifier):
    # The keyword of one override need not hold for another.
    #> callbacks name=job rule=null
    def change(self, job: Callable): ...


# The router may call its handlers in any way, whatever this one is given.
#> callbacks name=handler rule=null
def add_get(handler: Callable = lambda request: None):
    add_route(handler)


#> callbacks name=handler rule=null
def add_route(handler: Callable):
    publish(handler)


# The default refuses a call, but no branch picks one, so it may be only a stand-in.
#> callbacks name=convert rule=null
def both_forms(value, convert: Callable = lambda value: value):
    return convert(value), convert(value, flat=True)


# The calls put different numbers of arguments first.
#> callbacks name=callback rule=null
def fire(callback: Callable, owner, *args, **kwargs):
    if owner:
        return callback(owner, *args, **kwargs)
    return callback(*args, **kwargs)


# That runner has no need of its own, but it is seen to pass these arguments on.
#> callbacks name=tick rule=forwarded reason=positional
def fire_once(tick: Callable):
    fire(tick, None, 1)


class Extension:
    def __init__(self):
        #> callbacks name=hooks kind=element rule=passes_on
        self.hooks: list[Callable] = []
        #> callbacks name=methods kind=element rule=null
        self.methods: dict[str, Callable] = {}

    #> callbacks name=hook rule=null
    def add(self, hook: Callable):
        self.hooks.append(hook)

    def before(self, *args, **kwargs):
        for hook in self.hooks:
            hook(*args, **kwargs)

    def run(self, name, *args):
        return self.methods[name](self, *args)


#> callbacks name=before rule=null
def with_or_without(before: Callable, context, options):
    before(context)
    before(context, **options)


# A stub does not show that nothing calls the callback.
#> callbacks name=view rule=null
def route(view: Callable = lambda request: None) -> None: ...


# The tuple came with the callback, so the signature may be read only to look into it.
#> callbacks name=wrapped rule=null
def traced(wrapped: Callable, instance, args, kwargs):
    log(inspect.signature(wrapped))
    return wrapped(*args, **kwargs)


class Application:
    #> callbacks name=converse rule=null
    converse: Callable
    #> callbacks name=on_start kind=element rule=null
    on_start: list[Callable]

    def start(self, **options):
        for hook in self.on_start:
            hook(**options)


def instrument(client: Application):
    def converse(*args, **kwargs):
        return client.converse(*args, **kwargs)

    return converse


# The helper calls it, so it is not merely handed back.
#> callbacks name=step rule=null
def lifted[F: Callable](step: F) -> F:
    return retry(step, ())


# The dependency may call it.
#> callbacks name=view rule=null
def registered[F: Callable](view: F) -> F:
    outside.register(view)
    return view


# Nor does it help that the dependency gets it from a second function.
#> callbacks name=view rule=null
def registered_twice[F: Callable](view: F) -> F:
    return registered(view)


# Not every callable has this attribute.
#> callbacks name=cached rule=null
def hits(cached: Callable):
    return cached.statistics.hits


# A wrapper without **kwargs was written for functions that its author knew.
#> callbacks name=reward rule=null
def halved(reward: Callable):
    return lambda *args: reward(*args) / 2


# All its functions take two arguments, so the wrapper's *args may be mere convenience.
#> callbacks name=step rule=null
def logged(step: Callable):
    return lambda *args, **kwargs: step(*args, **kwargs)


logged(lambda state, action: 0)
logged(lambda state, action: 1)
logged(lambda state, action: 2)


# The keyword is only passed to the functions that take it.
#> callbacks name=draw rule=null
def plot(draw: Callable, axes, takes_colour):
    options = {}
    if takes_colour:
        options["colour"] = "red"
    draw(axes, **options)


# The private keyword only captures a value.
#> callbacks name=job rule=null
def for_column(job: Callable, column):
    def run(*args, _column=column, **kwargs):
        return job(*args, **kwargs)[_column]

    return run


# Each closure serves another kind of selector.
#> callbacks name=select rule=null
def selector(select: Callable, with_key):
    def by_value(key, value):
        return select(value)

    def by_key(key, value):
        return select(key, value)

    return by_key if with_key else by_value


# The dict may be meant only for the entry of the registry.
#> callbacks name=schedule rule=null
def scheduler(schedule: Callable | str, options):
    if isinstance(schedule, str):
        schedule = outside.SCHEDULES[schedule]
    return schedule(**options)


# The result undoes the subscription, and does not wrap the listener.
#> callbacks name=listener rule=null
def subscribe(listener: Callable[..., None]) -> Callable[..., None]: ...


# A decorator takes other functions elsewhere.
#> callbacks name=test rule=null
def on_each_device(test: Callable):
    outside.parametrize(test)


@on_each_device
def check_sum(device): ...


# Whoever fetches it from there may call it in any way.
#> callbacks name=forward rule=null
def replace(model, forward: Callable = lambda model, inputs: None):
    setattr(model, "_forward", forward)


# The callback gets one item of each column, which no *Ts can say.
#> callbacks name=combine rule=null
def row_by_row(combine: Callable, *columns):
    return map(combine, *columns)


# A ParamSpec could not type the constructor, which has a keyword of its own.
#> callbacks name=render rule=null
def component(render: Callable):
    def construct(*args, key=None, **kwargs):
        return functools.partial(render, *args, **kwargs), key

    return construct


class Node:
    #> callbacks name=compute declared=none rule=null
    def __init__(self, compute, *parents):
        self.compute, self.parents = compute, list(parents)

    def value(self):
        return self.compute(*[parent.value() for parent in self.parents])


# The node keeps these arguments for itself.
#> callbacks name=compute rule=null
def node(compute: Callable, *args):
    return Node(compute, *args)


# Each function has options of its own, and only some take the keyword.
#> callbacks name=interpolate rule=null
def resample(interpolate: Callable, series, options):
    return interpolate(series, **options), interpolate(series, axis=0)


# Each result takes another keyword, so neither the declared type nor any other fits.
#> callbacks kind=result name=getter declared=precise rule=null need=null category=shorthand
def getter(name: str) -> Callable[[int], int]: ...


getter("width")(width=1)
getter("height")(height=1)


#> callbacks name=kernel rule=null
def detector(kernel: Callable | None = None):
    if kernel is None:
        raise ValueError("no kernel")
    return outside.Detector(**locals())


#> callbacks name=activity rule=null
def schema(activity: Callable):
    return getattr(activity, "config")


#> callbacks name=wrapper rule=null
def with_options(inline=False, wrapper: Callable | None = None) -> Callable: ...


class Bound:
    # These are only the first of the function's arguments.
    #> callbacks name=target rule=null
    def __new__(cls, target: Callable, *args, **kwargs): ...


#> callbacks name=window rule=null
def spectrum(samples, window: str | Callable, *args, **kwargs): ...


# All the listeners may have one signature.
#> callbacks name=LISTENERS rule=null
LISTENERS: dict[str, Callable] = {}


def announce(event: str, *args, **kwargs):
    LISTENERS[event](*args, **kwargs)


class Migration:
    # No function takes both "store" and "index".
    #> callbacks name=step rule=null
    def __init__(self, step: Callable):
        self.step = step

    def on_store(self, store, log):
        self.step(store=store, log=log)

    def on_index(self, index, log):
        self.step(index=index, log=log)


Migration(lambda store, log: None)


#> callbacks name=rule rule=keyword_calls
def with_context(rule: Callable):
    return lambda value: rule(value, context={})


# Only some of the functions get the keyword.
#> callbacks name=check rule=null
def adapted(check: Callable):
    if "context" in inspect.signature(check).parameters:
        return with_context(check)
    return outside.adapt(check)
