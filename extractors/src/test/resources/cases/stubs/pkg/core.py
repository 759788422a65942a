#> checks callbacks call_sites
#> callbacks name=hook kind=variable is_repeat=false declared=precise calls=2
hook = None


def helper(): ...


class Worker:
    #> callbacks name=target is_repeat=false declared=precise calls=2
    def __init__(self, target):
        self._target = target
        #> callbacks name=done kind=variable is_repeat=false declared=loose calls=1
        self.done = None

    def run(self):
        #> call_sites via=attribute name=target fits=false
        #> call_sites via=variable name=done
        #> call_sites via=variable name=hook fits=true
        #> call_sites via=result name=make fits=true
        self._target(1), self.done(), hook(), make()(1)


#> callbacks name=make kind=result declared=precise calls=1
def make(): ...


#> callbacks name=function is_repeat=false declared=precise calls=0
def apply(function): ...
