#> checks wrappers
import kitchen
from kitchen import timed as clocked

from . import tools
from .stubbed import checked, guarded, traced
from .tools import Counted, Limit, by_partial, circle, either_way, heated, replaced, thrice, twice

limit = Limit()


@kitchen.timed
@tools.retried(1)
@either_way
@by_partial
@limit
def knead(): ...


@clocked
@clocked
@twice()
@either_way(heat=2)
@by_partial(heat=2)
@Limit()
async def bake(): ...


@tools.timed
@thrice
class Loaf:
    @clocked
    @tools.retried(1)
    @tools.retried(2)
    @limit.strictly
    def slice(self): ...


@Counted
@heated(200)
@replaced
@circle()
def glaze(): ...


@checked(True)
@traced
@guarded
def cool(): ...


def shadowing(clocked):
    @clocked
    def rest(): ...


by_hand = tools.timed(cool)
