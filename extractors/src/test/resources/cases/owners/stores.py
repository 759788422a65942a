#> checks call_sites callbacks passed
import enum
from dataclasses import InitVar, dataclass
from typing import Callable

_report: Callable[[str], None] | None = None
_write = print


#> callbacks name=report declared=precise calls=1
#> callbacks name=write declared=none calls=1
def configure(report, write):
    global _report, _write
    _report = report
    _write = write or print


def log(text):
    #> call_sites via=attribute name=report fits=true
    _report(text)
    #> call_sites via=attribute name=write
    _write.__call__(text)


#> passed name=report compatible=false
#> passed name=write
configure(lambda: None, repr)


class Idle:
    spare: Callable[[], None]

    #> callbacks name=spare kind=parameter declared=precise calls=0
    def __init__(self, spare):
        self.spare = spare


class Page:
    def __init__(self, styles):
        self.draw = styles["plain"]

    def draw(self): ...
    def save(self): ...

    def show(self):
        self.draw()
        #> call_sites via=attribute name=saver
        self.save()
        super().__call__()


#> callbacks name=saver calls=1
def patch(page: Page, saver):
    page.save = saver


@dataclass
class Job:
    #> callbacks name=prepare is_repeat=true
    prepare: InitVar[Callable[[int], None]]

    #> callbacks name=first kind=parameter declared=precise is_repeat=false calls=1
    def __post_init__(self, first):
        #> call_sites name=first fits=false
        first()


#> passed name=first compatible=true
Job(lambda count: None)


class Mode(enum.IntEnum):
    FAST = 1

    #> callbacks name=work declared=precise calls=0
    def run(self, work: Callable[[], None]): ...


#> passed name=work compatible=true
Mode.FAST.run(lambda: None)
#> passed name=work compatible=true
Mode["FAST"].run(lambda: None)
