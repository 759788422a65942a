#> checks callbacks
from typing import Callable

#> callbacks name=hook is_repeat=true
hook: Callable[[], None]
#> callbacks name=helper is_repeat=false calls=0
helper: Callable[[], None]

class Worker:
    #> callbacks name=done is_repeat=true
    done: Callable
    #> callbacks name=target is_repeat=true calls=0
    def __init__(self, target: Callable[[], None]) -> None: ...

def make() -> Callable[[int], int]: ...
#> callbacks name=__f is_repeat=true
def apply(__f: Callable[[], None]) -> None: ...
