def afterwards(step, queue):
    #> wrappers effects= needs=paramspec
    def run(*args, **kwargs):
        step(*args, **kwargs)
        kwargs.clear()
        for args, kwargs in queue:
            print(args, kwargs)


def in_a_loop(step):
    #> wrappers effects=rewrites needs=more
    def run(*args, **kwargs):
        while True:
            step(*args, **kwargs)
            args = args[1:]


def before_a_closure_runs(step):
    #> wrappers effects=rewrites needs=more
    def run(*args, **kwargs):
        later = lambda: step(*args, **kwargs)
        args = args[1:]
        return later()
