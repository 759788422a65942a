import functools
import types


class cached(property): ...


class kept:
    def __init__(self, compute): ...
    def __get__(self, instance, owner):
        return instance.value


class either:
    def __init__(self, method): ...
    def __get__(self, instance, owner):
        return types.MethodType(self.method, instance or owner)


def lazy(compute):
    return property(compute)


def lazy_for(seconds):
    def decorate(compute):
        @property
        def get(self): ...

        return get

    return decorate


def logs_property(method):
    return method
