from dataclasses import InitVar, dataclass
from typing import Callable


@dataclass
class Source:
    #> callbacks name=read is_repeat=true
    read: InitVar[Callable[[], int]]
    #> callbacks name=close is_repeat=true
    close: InitVar[Callable[[], None]]
