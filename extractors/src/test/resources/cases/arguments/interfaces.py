from typing import Callable

from zope.interface import Interface


class IThreads(Interface):
    #> callbacks name=work kind=parameter declared=precise
    def defer(work: Callable[[], None], delay): ...

    def write(data): ...


class IPool(IThreads):
    #> callbacks name=sink kind=parameter declared=precise
    def drain(sink: Callable[[bytes], None]): ...


def use(pool: IPool):
    #> passed name=work kind=lambda compatible=true
    pool.defer(lambda: None, 1)
    #> passed name=sink kind=method compatible=true
    pool.drain(pool.write)
