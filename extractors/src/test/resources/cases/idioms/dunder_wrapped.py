import functools
from functools import wraps


class Timed:
    #> callbacks name=task kind=parameter calls=1
    def __init__(self, task):
        functools.update_wrapper(wrapped=task, wrapper=self)

    #> wrappers name=task role=stored applied=1
    def __call__(self, *args, **kwargs):
        #> call_sites via=attribute name=task
        return self.__wrapped__(*args, **kwargs)


class Lazy:
    #> callbacks name=compute kind=parameter calls=2
    def __init__(self, compute):
        wraps(compute)(self)

    def force(self):
        #> call_sites via=attribute name=compute
        return self.__wrapped__()


def peek(lazy: Lazy):
    #> call_sites via=member name=compute
    return lazy.__wrapped__()


class Proxy:
    def force(self):
        #> call_sites via=attribute name=target
        return self.__wrapped__()


#> callbacks name=target kind=parameter calls=1
def proxy(target):
    made = Proxy()
    return functools.update_wrapper(made, target)


@Timed
def nap(): ...
