#> checks callbacks
from typing import Callable


class Step:
    # A subclass in another file stores a function with other parameters.
    #> callbacks name=work rule=null
    def __init__(self, work: Callable):
        self.work = work

    def run(self, item):
        return self.work(item)
