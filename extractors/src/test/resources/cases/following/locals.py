#> checks call_sites
import asyncio
import contextlib
import itertools
import json
import pickle
from collections import defaultdict
from dataclasses import dataclass
from typing import Awaitable, Callable, Iterator, cast

import outside
from outside import REGISTRY, Layer

#> callbacks name=HOOKS kind=element declared=none calls=1
HOOKS = []
Alias = dict[str, int]


#> callbacks name=rows kind=element declared=none calls=2
#> callbacks name=second kind=parameter declared=none calls=1
#> callbacks name=first kind=parameter declared=none calls=3
def bound_in_every_way(first, second, third: Awaitable[Callable], rows):
    one, other = first, 2
    #> call_sites via=local name=first
    one()
    if found := second:
        #> call_sites via=local name=second
        found()
    #> call_sites via=direct name=first
    (rows and first or second)()
    again = first
    again = again or second
    #> call_sites via=local name=first
    again()
    head, *rest = rows
    #> call_sites via=element name=rows
    #> call_sites via=element name=rows
    head(), rest[0]()


#> callbacks name=before kind=element calls=2
#> callbacks name=after kind=element calls=3
def each_loop_has_its_own_items(before, after):
    for hook in before:
        #> call_sites name=before
        hook()
    for hook in list(after):
        #> call_sites name=after
        hook()
    for name, hook in zip(before, after):
        #> call_sites name=after
        hook(name)
    for hook in itertools.chain(after, before):
        #> call_sites name=after
        hook()
    for hook in before[::-1] + after:
        #> call_sites name=before
        hook()


for hook in HOOKS:
    #> call_sites via=element name=HOOKS
    hook()

picked = min if HOOKS else max
picked(1, 2)


#> callbacks name=options kind=element declared=none calls=1
#> callbacks name=queue kind=element declared=none calls=1
#> callbacks name=table kind=element declared=none calls=2
def containers(table, queue, **options):
    #> call_sites via=element name=table
    table.get("a")()
    #> call_sites via=element name=table
    next(iter(table.values()))()
    job, argument = queue.get()
    #> call_sites via=element name=queue
    job(argument)
    #> call_sites via=element name=options
    options.pop("done")()
    #> call_sites via=element name=REGISTRY
    #> callbacks name=REGISTRY kind=element declared=none calls=1
    REGISTRY["a"]()
    #> callbacks name=steps kind=element declared=none is_class=false
    steps = {"a": abs, "b": int}
    #> call_sites via=element name=steps
    steps["a"](1)
    #> callbacks name=errors kind=element is_class=true class_evidence=passed
    errors = [KeyError, Job]
    #> call_sites via=element is_class=true
    errors[0]()
    reader, writer = outside.pipe()
    reader(), Alias[int](), defaultdict[str, int](), Layer[int]()


def lookups(owner, name):
    #> call_sites via=lookup name="globals()[name]"
    #> callbacks name=globals()[name] kind=unknown declared=none calls=1
    globals()[name]()
    #> call_sites via=lookup
    #> callbacks name=owner.__dict__.get(name) kind=unknown declared=none calls=1
    owner.__dict__.get(name)()
    #> callbacks kind=unknown name=method declared=none calls=2 shape=optional
    method = getattr(owner, name)
    #> call_sites via=lookup
    #> call_sites via=lookup
    method(), method(1)


def choices(fast, out, err):
    if fast:
        #> callbacks kind=unknown name=load
        load = json.loads
    else:
        load = pickle.loads
    #> call_sites via=choice
    load(b"")
    write = out.write if fast else err.write
    only = None
    only = json.dumps
    if fast:
        def same(): ...
    else:
        def same(): ...
    write(), only(), same(), (lambda: 1)()


#> callbacks name=fetch kind=result declared=precise calls=1
async def fetch() -> Callable[[int], None]: ...


@contextlib.contextmanager
#> callbacks name=logging kind=result declared=loose calls=1
def logging() -> Iterator[Callable]:
    yield print


#> callbacks name=plugins kind=element declared=precise calls=1
def plugins() -> Iterator[Callable[[], None]]: ...


#> callbacks name=make kind=parameter calls=1
#> callbacks name=make kind=result declared=precise calls=1
#> callbacks name=form_class kind=parameter declared=none calls=1
#> callbacks name=kind kind=parameter declared=class calls=1
async def results(make: Callable[[], Callable[[int], int]], kind: type, form_class):
    #> call_sites via=result name=fetch fits=false
    (await fetch())()
    with logging() as log, outside.patch() as mock:
        #> call_sites via=result name=logging
        log(), mock()
    for plugin in plugins():
        #> call_sites via=element name=plugins fits=true
        plugin()
    #> call_sites via=direct name=make
    #> call_sites via=result name=make fits=true
    make()(1)
    #> call_sites name=kind
    #> call_sites name=form_class
    kind()(), form_class()()
    asyncio.get_event_loop()(), Job(print)()


@dataclass
class Job:
    #> callbacks name=run calls=3
    run: Callable[[], None]


#> callbacks name=message kind=element declared=precise calls=1
def patterns(message, subject):
    match message:
        case Job(run=named):
            #> call_sites via=member name=run by_name=false
            named()
        case Job(placed):
            #> call_sites via=member name=run by_name=false
            placed()
        case [first, *_] | {"do": first}:
            #> call_sites via=element name=message
            first()
    if isinstance(subject, (int, Job)):
        #> call_sites via=member name=run by_name=false
        subject.run()


#> callbacks name=given kind=parameter declared=none calls=1
def declared_local(table, given):
    #> callbacks name=step kind=variable calls=2
    step: Callable[[], None] = table["a"]
    renamed = step
    #> call_sites via=variable name=step
    #> call_sites via=local name=step
    step(), renamed()
    fed: Callable[[], None] = cast(Callable, given)
    #> call_sites via=local name=given
    fed()
