#> checks callbacks
from typing import Callable


#> callbacks name=callback evidence=calls category=shorthand reason=dynamic rule=spread_data
def fire(callback: Callable, args: tuple, kwargs: dict):
    callback(*args, **kwargs)


#> callbacks name=on_click evidence=forwarded category=shorthand reason=dynamic rule=forwarded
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
