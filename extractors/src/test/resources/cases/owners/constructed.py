#> checks call_sites
from typing import Callable
from functools import partial

from outside import Dense, Norm, ModuleList, Sequential, compiled


def dense(width):
    layer = Dense(width)
    return layer if width else None


#> callbacks name=dense_or kind=result
def dense_or(fallback):
    return Dense(1) or fallback


#> callbacks name=declared kind=result
def declared() -> Callable[[int], int]:
    return Dense(1)


#> callbacks name=class_of kind=result
def class_of(layer):
    return type(layer)


def several():
    return [Dense(1), dense(2)]


class Block:
    #> callbacks name=norm is_class=true class_evidence=passed
    #> callbacks name=gate is_class=false
    def __init__(self, norm, gate):
        #> call_sites name=norm
        self.first = norm(1)
        #> call_sites name=gate
        #> callbacks name=second kind=variable
        self.second = gate(1)
        #> call_sites name=norm
        self.rest = ModuleList([norm(i) for i in range(3)])

    def forward(self, batch):
        self.first(batch)
        #> call_sites via=variable name=second
        self.second(batch)
        self.rest[0](batch)


Block(Norm, Norm)
Block(partial(Norm, eps=1), dense)


class Net:
    def __init__(self, extra):
        #> callbacks name=named kind=element
        self.named = {"a": Dense(1)}
        self.named["b"] = dense(2)
        self.cut = [Dense(1)]
        self.cut = self.cut[:1]
        self.stages = Sequential(*several())
        self.stages.add_module("last", Dense(3))
        #> callbacks name=mixed kind=element
        self.mixed = [Dense(1), compiled(Dense(2))]
        #> callbacks name=extended kind=element
        self.extended = [Dense(1)]
        self.extended.extend(extra)
        #> callbacks name=added kind=element
        self.added = [Dense(1)]
        self.added += extra
        #> callbacks name=shared kind=element
        self.shared = [Dense(1)]
        #> callbacks name=typed declared=loose
        self.typed: list[Callable] = [Dense(1)]
        #> callbacks name=empty kind=element
        self.empty = []

    @property
    def head(self):
        return dense(1)

    def forward(self, batch, key):
        self.head(batch)
        self.cut[0](batch)
        self.named[key](batch)
        self.named.get(key)(batch)
        for index, stage in enumerate(self.stages):
            stage(batch)
        for layer in self.named.values():
            layer(batch)
        #> call_sites via=element name=named
        self.named.get(key, compiled)(batch)
        #> call_sites via=element name=mixed
        self.mixed[0](batch)
        #> call_sites via=element name=extended
        self.extended[0](batch)
        #> call_sites via=element name=added
        self.added[0](batch)
        #> call_sites via=element name=shared
        self.shared[0](batch)
        #> call_sites via=element name=typed
        self.typed[0](batch)
        #> call_sites via=element name=empty
        self.empty[0](batch)


def share(net, hook):
    net.shared.append(hook)
    dense(1)(2)
    #> call_sites via=result name=class_of
    class_of(net)(2)
    #> call_sites via=result name=dense_or
    dense_or(hook)(2)
    #> call_sites via=result name=declared
    declared()(2)
