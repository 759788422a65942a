import json
from typing import Callable

import outside


class Margin:
    #> callbacks rule=forwarded reason=positional
    def width(self, content: Callable): ...


class Numbers(Margin):
    #> callbacks rule=positional_calls
    def width(self, content: Callable):
        return content()


class Blank(Margin):
    #> callbacks rule=forwarded reason=positional
    def width(self, content: Callable):
        return 0


class Event:
    def __init__(self):
        #> callbacks kind=element rule=keyword_calls
        self.handlers: list[Callable] = []

    #> callbacks rule=forwarded reason=keywords
    def forget(self, handler: Callable):
        self.handlers.remove(handler)

    def fire(self):
        for handler in self.handlers:
            handler(loud=True)


#> callbacks rule=forwarded suggested="(Any) -> Any"
def dump(value, default: Callable):
    return json.dumps(value, default=default)


def first_set(one, other):
    return one if one else other


#> callbacks rule=null
def through_a_helper(sleep: Callable):
    outside.run(first_set(sleep, None))


#> callbacks name=check rule=null
def all_of(check: Callable, *names: str):
    outside.run(check)


#> callbacks name=key rule=given shown_text="key: Callable"
def by_default(key: Callable = lambda row: row):
    outside.run(key)


#> callbacks name=key rule=null
def one_is_unseen(key: Callable = lambda row: row):
    outside.run(key)


one_is_unseen(outside.key)


#> callbacks name=work rule=unlike_functions
def call_either(work: Callable, old):
    work(1) if old else work(1, 2)


call_either(lambda one: 1, True)


#> callbacks name=new rule=null
def one_kind(new: Callable):
    call_either(new, False)


def retry(times):
    return outside.decorator(times)


#> callbacks kind=result name=traced rule=null
#> callbacks name=f
def traced(f: Callable) -> Callable:
    return outside.trace(f)


traced(retry)(times=1)


#> callbacks name=module_class is_class=true
def clone(module_class):
    return module_class(parent=None)


#> callbacks name=target rule=null
def lift(target: Callable):
    return clone(target) if isinstance(target, type) else outside.lift(target)


#> callbacks name=job rule=null
def submit(job: Callable, *args, retries=0, **kwargs): ...


#> callbacks name=on_click rule=null
def button(on_click: Callable, *children):
    return outside.button(outside.row(*children), on_click=on_click)


# The dependency may put arguments of its own before these, or keep them for itself.
#> callbacks name=job rule=null
def soon(job: Callable, *rest):
    outside.soon(job, *rest)


#> callbacks name=job rule=header
def enqueue(job: Callable, *args, **kwargs): ...


#> callbacks name=job rule=null
def keyword_may_be_the_runners(job: Callable):
    enqueue(job, timeout=1)


#> callbacks name=f rule=passes_on
def as_async(f: Callable):
    return lambda *args, **kwargs: f(*args, **kwargs)


#> callbacks name=hook rule=null
def on_end(session, hook: Callable) -> Callable:
    return session.hooks.register(as_async(hook))


@outside.curry
def window(source, closing):
    print(source)
    outside.run(closing)


#> callbacks name=closing rule=null
def moved_by_a_decorator(closing: Callable):
    window(closing)


#> callbacks kind=element rule=null
def decode(decoders: list[tuple[Callable, Callable]], kind, value):
    for applies, decoder in decoders:
        if applies(kind):
            print(decoder(kind, value))


class Provider:
    #> callbacks name=origin rule=passes_on
    def __init__(self, origin: Callable):
        self.origin = origin

    def __call__(self, *args, **kwargs):
        return self.origin(*args, **kwargs)


#> callbacks name=source rule=null
def provide(source: Callable) -> Provider:
    return Provider(source)


#> callbacks name=factory rule=null
def create(factory: Callable, container, takes_container):
    return factory(container) if takes_container else factory()


#> callbacks name=factory rule=null
def register(factory: Callable = lambda: None):
    create(factory, None, False)
