#> checks callbacks
from typing import Callable


class Events:
    def __init__(self):
        #> callbacks name=listeners kind=element reason=paramspec
        self.listeners: list[Callable] = []
        #> callbacks name=handlers kind=element category=null rule=null
        self.handlers: dict[str, Callable] = {}
        #> callbacks name=jobs kind=element rule=null
        self.jobs: list[tuple[Callable, tuple]] = []
        #> callbacks name=codecs kind=element reason=keywords
        self.codecs: dict[str, Callable] = {}

    #> wrappers name=listeners role=stored
    def emit(self, *args, **kwargs):
        for listener in self.listeners:
            listener(*args, **kwargs)

    #> wrappers name=handlers role=stored
    def dispatch(self, name, *args, **kwargs):
        self.handlers[name](*args, **kwargs)
        self.codecs[name](strict=True)
        for job, given in self.jobs:
            job(*given)


#> callbacks name=original rule=null
#> wrappers name=original role=runner
def aspect(original: Callable, skip, *args, **kwargs):
    args = args[skip:]
    return original(*args, **kwargs)


#> callbacks name=f rule=null
def stripping[F: Callable](f: F) -> F:
    #> wrappers name=f role=closure
    def wrapper(*args, **kwargs):
        args = [arg.strip() for arg in args]
        return f(*args, **kwargs)

    return wrapper
