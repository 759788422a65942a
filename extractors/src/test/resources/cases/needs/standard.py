#> checks callbacks
import asyncio
import atexit
import itertools
import re
import threading
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from functools import partial as bind
from functools import reduce
from typing import Callable

import outside


def by_position(
    #> callbacks evidence=forwarded reason=positional
    mapped: Callable,
    #> callbacks evidence=forwarded reason=positional
    key: Callable | None,
    #> callbacks evidence=forwarded reason=positional
    in_place: Callable,
    #> callbacks evidence=forwarded reason=positional
    reducer: Callable,
    #> callbacks evidence=forwarded reason=positional
    factory: Callable,
    #> callbacks evidence=forwarded reason=positional
    replacement: Callable,
    #> callbacks rule=null
    starred: Callable,
    #> callbacks rule=null
    manager: Callable,
    #> callbacks evidence=none
    no_callback_there: Callable,
    #> callbacks evidence=none
    not_the_library: Callable,
    rows: list,
):
    list(map(mapped, rows))
    max(1, 2, key=key or len)
    rows.sort(key=in_place, reverse=True)
    reduce(reducer, rows, no_callback_there)
    defaultdict(factory)
    re.compile("a").sub(replacement, "b", count=1)
    itertools.starmap(starred, rows)
    contextmanager(manager)
    outside.partial(not_the_library, 1)


def as_a_call_would(
    # Further arguments may come when the partial is called.
    #> callbacks rule=null
    bound: Callable,
    #> callbacks rule=null
    bound_by_name: Callable,
    #> callbacks reason=paramspec
    submitted: Callable,
    #> callbacks reason=variadic
    soon: Callable,
    #> callbacks reason=positional
    later: Callable,
    #> callbacks reason=paramspec rule=forwarded
    at_exit: Callable,
    #> callbacks reason=positional
    cleanup: Callable,
    *args,
    **kwargs,
):
    bind(bound, 1)
    bind(bound_by_name, size=1)
    with ThreadPoolExecutor() as pool, ExitStack() as stack:
        pool.submit(submitted, *args, **kwargs)
        stack.callback(cleanup, 1)
    loop = asyncio.get_running_loop()
    loop.call_soon(soon, *args, context=None)
    loop.call_later(1, later, 2, context=None)
    atexit.register(at_exit, **kwargs)


def threads(
    #> callbacks reason=positional
    pair: Callable,
    #> callbacks reason=variadic rule=forwarded
    star: Callable,
    #> callbacks rule=null
    star_inside: Callable,
    #> callbacks rule=null
    both: Callable,
    #> callbacks reason=keywords
    named: Callable,
    #> callbacks reason=dynamic rule=forwarded
    timer: Callable,
    args,
    kwargs,
):
    threading.Thread(target=pair, args=(1, args), kwargs={}, daemon=True)
    threading.Thread(target=star, args=args)
    threading.Thread(target=star_inside, args=(1, *args))
    threading.Thread(target=both, args=args, kwargs=kwargs)
    threading.Thread(target=named, args=args, kwargs={"size": 1})
    threading.Timer(1, timer, (), kwargs)


#> callbacks name=own reason=paramspec
def start(own: Callable, *args, **kwargs):
    threading.Thread(target=own, args=args, kwargs=kwargs)


#> callbacks name=f rule=null
def with_options(f: Callable, options=None):
    return bind(f, **(options or {}))


class Table:
    #> callbacks evidence=forwarded reason=positional
    def __init__(self, rank: Callable):
        self.rank = rank

    def best(self, rows):
        return sorted(rows, key=self.rank)

    def submit(self, job, priority):
        outside.queue(job, priority)

    #> callbacks evidence=none
    def own_method(self, job: Callable):
        self.submit(job, priority=1)


#> callbacks name=job evidence=calls reason=keywords
def attempt(job):
    job(retry=True)


#> callbacks evidence=forwarded reason=keywords
def through_a_runner(pool, job: Callable):
    pool.submit(attempt, job=job)
