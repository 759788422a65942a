from typing import Any, Callable, TypeVar

F = TypeVar("F", bound=Callable[..., Any])
T = TypeVar("T")


#> callbacks name=traced kind=result declared=loose rule=null
#> callbacks name=func kind=parameter declared=loose
def traced(func: F) -> F: ...


#> callbacks name=same kind=result declared=precise
def same(value: T) -> T: ...


#> callbacks name=work
def use(work: Callable[[], int], low):
    #> call_sites via=result fits=null
    traced(work)()
    #> call_sites via=result fits=true
    same(work)()
    #> callbacks name="(min if low else max)" kind=unknown
    #> call_sites via=choice
    (min if low else max)(1, 2)
    #> callbacks name="( sum if low else len )" kind=unknown
    #> call_sites via=choice
    (
        sum if low else len  # (or none)
    )([])


#> callbacks name=render is_class=false
#> callbacks name=make is_class=true
def show(render=None, make=dict):
    shown = render or str
    #> call_sites via=local
    #> call_sites via=direct
    return shown(make())
