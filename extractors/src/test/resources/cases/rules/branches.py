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
