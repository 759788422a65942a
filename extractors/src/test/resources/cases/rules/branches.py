from typing import Callable


#> callbacks name=hook rule=null
def tried(hook: Callable):
    try:
        hook(1, 2)
    except TypeError:
        hook(1)


#> callbacks name=hook rule=null
def conditional(hook: Callable, wide):
    return hook(1, 2) if wide else hook(1)


#> callbacks name=hook rule=null
def returned_early(hook: Callable, wide):
    if wide:
        hook(1, 2)
        return
    hook(1)


#> callbacks name=hook rule=null
def matched(hook: Callable, count):
    match count:
        case 1:
            hook(1)
        case 2:
            hook(1, 2)


#> callbacks name=hook rule=null
def nested(hook: Callable, wide, ready):
    if wide:
        if ready:
            hook(1, 2)
    elif ready:
        hook(1)


#> callbacks name=log rule=optional_calls reason=defaults shown_text=log(1)
def both_may_run(log: Callable, failed):
    if failed:
        log(1, 2)
    log(1)


#> callbacks name=log rule=optional_calls
def two_statements(log: Callable, failed, slow):
    if failed:
        log(1, 2)
    if slow:
        log(1)


#> callbacks name=log rule=positional_calls
def alike(log: Callable, failed):
    log(1) if failed else log(2)


#> callbacks name=strategy rule=null
def other_keywords(strategy: Callable, text):
    try:
        return strategy(pattern=text)
    except TypeError:
        return strategy(string=text)


#> callbacks name=reduce rule=null
def keyword_or_none(reduce: Callable, rows, axis):
    return reduce(rows) if axis is None else reduce(rows, axis=axis)


class Factory:
    def __call__(self, labels, default): ...


#> callbacks name=make rule=null
def narrowed(make: Callable, labels):
    if isinstance(make, Factory):
        return make(labels, default=None)
    return make(labels)
