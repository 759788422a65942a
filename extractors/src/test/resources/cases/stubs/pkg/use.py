#> checks call_sites passed
from .core import Worker, helper, hook

#> passed name=target kind=lambda compatible=true
worker = Worker(lambda: 1)
#> call_sites via=member name=target
#> call_sites via=variable name=hook
worker._target(), hook(), helper()
