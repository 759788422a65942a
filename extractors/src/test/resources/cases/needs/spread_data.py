#> checks callbacks
import inspect
from typing import Callable


# These may be the arguments of a wrapper.
#> callbacks name=callback evidence=none
def fire(callback: Callable, args: tuple, kwargs: dict):
    callback(*args, **kwargs)


#> callbacks name=on_click evidence=none
def button(on_click: Callable, args=(), kwargs=None):
    fire(on_click, args, kwargs)


#> callbacks name=job evidence=forwarded category=paramspec reason=paramspec
def submit(job: Callable, *args, **kwargs):
    fire(job, args, kwargs)


class Task:
    #> callbacks name=work evidence=calls category=paramspec reason=paramspec
    def __init__(self, work: Callable, *args, **kwargs):
        self.work, self.args, self.kwargs = work, args, kwargs

    def run(self):
        self.work(*self.args, **self.kwargs)


#> callbacks name=f evidence=calls category=complex reason=wrapper_keywords rule=wrapper_keywords
def retry(f: Callable):
    #> wrappers name=f role=closure
    def wrapper(*args, **kwargs):
        kwargs.pop("count", 0)
        return f(*args, **kwargs)

    return wrapper


#> callbacks name=g evidence=forwarded category=complex reason=wrapper_keywords rule=forwarded
def retry_now(g: Callable):
    return retry(g)


#> callbacks name=split rule=spread_data reason=dynamic
def tokens(split: Callable, options=None):
    return split(**(options or {}))


#> callbacks name=split rule=null
def plain_tokens(split: Callable, text):
    return tokens(split, text)


# A wrapper may bind its own arguments like this, only to look at them.
#> callbacks name=task rule=null
def bound(task: Callable, values: dict):
    arguments = inspect.signature(task).bind(**values)
    return task(*arguments.args, **arguments.kwargs)


#> callbacks name=hook rule=spread_data reason=dynamic
def by_names(hook: Callable):
    def wrapper(*args):
        return hook(**dict(zip(inspect.signature(hook).parameters, args)))

    return wrapper


#> callbacks name=hook rule=null
def on_start(hook: Callable):
    by_names(hook)


#> callbacks kind=result name=compiled rule=null
def compiled(source) -> Callable:
    return build(source)


def evaluate(source, inputs):
    return compiled(source)(*inputs)


#> callbacks name=function rule=inspected
def names_of(function: Callable):
    return list(inspect.signature(function).parameters)


# A helper reads the signature, so the need also holds for whoever hands the callback over.
#> callbacks name=step rule=spread_data reason=dynamic
def inject(step: Callable, services: dict):
    return step(**{name: services[name] for name in names_of(step)})


#> callbacks name=step rule=forwarded reason=dynamic
def inject_nothing(step: Callable):
    inject(step, {})
