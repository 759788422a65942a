from typing import Callable, NotRequired, TypedDict

Hooks = TypedDict("Hooks", {"on-open": Callable[[], None], "on-close": Callable[..., None]})


class Base(TypedDict):
    #> callbacks name=start kind=variable calls=0
    start: NotRequired[Callable[[int], None]]


class Steps(Base):
    #> callbacks name=stop kind=variable calls=0
    stop: Callable[[], None]


#> callbacks name=hooks declared=precise calls=2
#> callbacks name=hooks declared=loose calls=1
def functional(hooks: Hooks):
    #> call_sites fits=true
    hooks["on-open"]()
    #> call_sites fits=true
    hooks.get('on-open')()
    #> call_sites fits=null
    hooks.pop("on-close")(1)


#> callbacks name=steps annotation="Callable[[], None]" calls=1
#> callbacks name=steps declared=precise calls=1
def inherited(steps: Steps):
    #> call_sites fits=true
    steps.get("start")(1)
    #> call_sites fits=false
    steps["stop"](1)


class Client:
    def __init__(self, **options):
        #> callbacks name=options shape=positional calls=1
        #> callbacks name=options shape=named calls=1
        self.options = dict(options)

    def run(self):
        #> call_sites via=element
        self.options["done"](1)
        #> call_sites via=element
        self.options.get("failed")(code=1)


#> callbacks name=table shape=optional calls=2
def plain(table):
    #> call_sites via=element
    table["a"](1)
    #> call_sites via=element
    table["b"](1, 2)
