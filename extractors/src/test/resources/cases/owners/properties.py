#> checks call_sites
from typing import Callable
from functools import cached_property as remembered

from outside import class_property
from descriptors import cached, either, kept, lazy, lazy_for, logs_property

type Hook = Callable[[int], None]


class Panel:
    @cached
    def subclass(self) -> Hook: ...
    @lazy
    def function(self) -> Hook: ...
    @lazy_for(3)
    def factory(self) -> Hook: ...
    @remembered
    def renamed(self) -> Hook: ...
    @class_property
    def unfollowed(self) -> Hook: ...
    @either
    def bound(self) -> Hook: ...
    @logs_property
    def misnamed(self) -> Hook: ...

    def _get(self) -> Hook: ...

    by_keyword = property(fget=_get)
    by_class = kept(_get)


def press(panel: Panel):
    #> call_sites via=result name=subclass fits=true
    panel.subclass(1)
    #> call_sites via=result name=function fits=true
    panel.function(1)
    #> call_sites via=result name=factory fits=true
    panel.factory(1)
    #> call_sites via=result name=renamed fits=true
    panel.renamed(1)
    #> call_sites via=result name=unfollowed fits=false
    panel.unfollowed()
    #> call_sites via=result name=_get fits=true
    panel.by_keyword(1)
    #> call_sites via=result name=_get fits=true
    panel.by_class(1)
    panel.bound()
    panel.misnamed()
