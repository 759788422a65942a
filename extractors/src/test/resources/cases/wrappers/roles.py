#> checks wrappers
from typing import Callable, cast

hooks = []
on_done: Callable[..., None]


def closures(step):
    #> wrappers col=5 function=closures.<locals>.later role=closure
    async  def later(*args, **kwargs):
        return await step(*args, **kwargs)

    #> wrappers col=13 function=closures.<locals>.<lambda> role=closure
    short = lambda *a, **k: step(*a, **k)

    #> wrappers col=5 name=step role=closure
    def \
        renamed(*args, **kwargs):
        action = cast(Callable, step)
        return action(*args, **kwargs)

    class Proxy:
        #> wrappers function=closures.<locals>.Proxy.run role=closure effects=
        def run(self, *args, **kwargs):
            return step(*args, **kwargs)

        #> wrappers role=closure effects=supplies_positional
        def with_self(self, *args, **kwargs):
            return step(self, *args, **kwargs)

        @staticmethod
        #> wrappers role=closure effects=takes_positional
        def static(oven, *args, **kwargs):
            return step(oven, *args, **kwargs)


#> wrappers role=runner effects=supplies_keyword,supplies_positional signature=null
def runner(job, oven, tray, *args, **kwargs):
    return job(oven, *args, tray=tray, **kwargs)


#> wrappers role=runner effects=adds_keyword needs=keywords
def named_job(*args, job, **kwargs):
    return job(*args, **kwargs)


#> wrappers function=curry role=runner effects=rewrites needs=more
def curry(job, *first, **options):
    #> wrappers function=curry.<locals>.rest role=closure effects=args_only,rewrites needs=more
    def rest(*more):
        return job(*first, *more, **options)

    return rest


#> wrappers function=both role=runner effects= needs=paramspec
def both(job, *args, **kwargs):
    job(*args, **kwargs)
    #> wrappers role=closure effects=args_only needs=variadic
    return lambda *others: job(*others)


#> wrappers name=job role=stored effects= signature=null
def with_arguments(*args, **kwargs):
    return lambda job: job(*args, **kwargs)


#> wrappers name=hooks role=stored effects=adds_positional applied=0
#> wrappers name=on_done role=stored effects=args_only,takes_positional callback_form=ellipsis
def announce(event, *args, **kwargs):
    for hook in hooks:
        hook(*args, **kwargs)
    on_done(event, *args)


#> wrappers name=jobs role=stored effects=adds_positional
def each(jobs, *args, **kwargs):
    return [job(*args, **kwargs) for job in jobs]


class Timer:
    @property
    def action(self):
        #> wrappers name=action role=stored signature=null
        return lambda *args, **kwargs: self._action(*args, **kwargs)

    @action.setter
    def action(self, action):
        self._action = action

    @classmethod
    #> wrappers name=cls role=runner effects=
    def create(cls, *args, **kwargs):
        return cls(*args, **kwargs)

    def no_callback(self, *args, **kwargs):
        super().no_callback(*args, **kwargs)
        return self.create(*args, **kwargs), print(*args, **kwargs)
