#> checks call_sites
import objects
from objects import Timer, on_start, untyped


#> callbacks name=stopper kind=parameter calls=1
def wire(timer: Timer, stopper):
    timer.on_stop = stopper
    #> call_sites via=variable name=on_start
    #> call_sites via=variable name=on_start
    on_start(), objects.on_start()
    untyped(), objects.wire()
