from typing import Callable


#> callbacks name=step category=paramspec reason=wrapper_keywords
def with_heat[**P](step: Callable[P, None]):
    #> wrappers needs=keywords
    return lambda *args, heat=1, **kwargs: step(*args, **kwargs)


#> callbacks name=step rule=null
def with_tray(step):
    #> wrappers needs=more
    def run(*args, **kwargs):
        args = args[1:]
        kwargs["tray"] = 1
        step(*args, **kwargs)


#> callbacks name=step rule=null
def rewritten(step):
    #> wrappers needs=more
    return lambda *args, **kwargs: step(*args, 1, **kwargs)


#> callbacks name=job category=paramspec reason=variadic
#> wrappers needs=variadic
def soon(job, *args, name=None):
    job(*args)


#> callbacks name=job category=shorthand reason=positional
#> wrappers needs=keywords
def declared(job: Callable[[int], None], *args, name=None, **kwargs):
    job(*args, **kwargs)


#> callbacks name=job category=complex reason=keywords
#> wrappers needs=keywords
def named(job, *args, **kwargs):
    job(*args, heat=1, **kwargs)
