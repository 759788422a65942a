#> checks callbacks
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


#> callbacks name=parse rule=keyword_calls
def load(parse: Callable, text):
    return parse(text, strict=True)


# The given function has no such keyword, so that call cannot be meant for it.
#> callbacks name=parse rule=null
def load_if_strict(parse: Callable = lambda text: text, text=""):
    return load(parse, text)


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
