#> checks wrappers
# What a wrapper does to the arguments, one effect at a time.


def leading(step):
    #> wrappers effects=adds_positional needs=concatenate
    def dropped(oven, *args, **kwargs):
        return step(*args, **kwargs)

    #> wrappers effects=adds_positional,supplies_positional,takes_positional needs=concatenate
    def mixed(oven, tray, /, *args, **kwargs):
        return step(tray, oven.heat, *args, **kwargs)

    #> wrappers effects=takes_positional needs=concatenate
    def bound_again(oven, *args, **kwargs):
        oven = oven or 180
        return step(oven, *args, **kwargs)

    #> wrappers effects=takes_keyword needs=keywords
    def by_name(oven, *args, **kwargs):
        return step(*args, oven=oven, **kwargs)

    #> wrappers effects=supplies_keyword,takes_positional needs=keywords
    def by_another_name(oven, *args, **kwargs):
        return step(*args, stove=oven, **kwargs)

    #> wrappers effects=adds_positional,supplies_positional needs=concatenate
    def shadowed(oven, *args, **kwargs):
        return [step(oven, *args, **kwargs) for oven in range(3)]


def keyword_only(step):
    #> wrappers effects=takes_keyword needs=keywords
    def passed(*args, heat, **kwargs):
        return step(*args, heat=heat, **kwargs)

    #> wrappers effects=supplies_positional,takes_keyword needs=keywords
    def by_position(*args, heat, **kwargs):
        return step(heat, *args, **kwargs)

    #> wrappers effects=adds_keyword,supplies_keyword needs=keywords
    def converted(*args, heat, **kwargs):
        return step(*args, heat=int(heat), **kwargs)

    #> wrappers effects=args_only,supplies_keyword needs=keywords
    def no_kwargs(*args):
        return step(heat=1, *args)


def literal_keys(step):
    #> wrappers effects=adds_keyword needs=keywords
    def deleted(*args, **kwargs):
        del kwargs["heat"], kwargs["tray"]
        return step(*args, **kwargs)

    #> wrappers effects=supplies_keyword needs=keywords
    def assigned(*args, **kwargs):
        kwargs["heat"], rest = 1, 2
        return step(*args, **kwargs)

    #> wrappers effects=supplies_keyword needs=keywords
    def raised(*args, **kwargs):
        kwargs["heat"] += 1
        return step(*args, **kwargs)

    #> wrappers effects=supplies_keyword needs=keywords
    def updated(*args, **kw):
        kw.update(heat=1)
        kw.update({"tray": 2})
        kw.update(dict(rack=3))
        kw.update([("shelf", 4)])
        return step(*args, **kw)

    #> wrappers effects=adds_keyword needs=keywords
    def from_inside(*args, **kwargs):
        def take():
            return kwargs.pop("heat", None)

        return take(), step(*args, **kwargs)

    #> wrappers effects=adds_keyword,args_only needs=variadic
    def kept_back(*args, **kwargs):
        kwargs.pop("heat")
        return step(*args)


def reading(step):
    #> wrappers effects= needs=paramspec
    def looks(*args, **kwargs):
        if "heat" in kwargs and args[0]:
            kwargs["log"].append(kwargs.copy().pop("heat"))
            kwargs["notes"]["seen"] = sorted(kwargs.items())
        return step(*args, **kwargs)

    #> wrappers effects= needs=paramspec
    def lets_go(*args, **kwargs):
        try:
            return step(*args, **kwargs)
        finally:
            del args, kwargs

    #> wrappers effects= needs=paramspec
    def others(*args, **kwargs):
        def tidy(args, kwargs):
            args = kwargs.pop("heat")

        return step(*args, **kwargs)


def rewriting(step, key, extra):
    #> wrappers effects=rewrites needs=more
    def computed_key(*args, **kwargs):
        kwargs[key] = 1
        return step(*args, **kwargs)

    #> wrappers effects=rewrites needs=more
    def formatted_key(*args, **kwargs):
        kwargs.pop(f"{key}_id")
        return step(*args, **kwargs)

    #> wrappers effects=rewrites,supplies_keyword needs=more
    def merged(*args, **kwargs):
        kwargs.update({"heat": 1, **extra})
        return step(*args, **kwargs)

    #> wrappers effects=rewrites needs=more
    def cleared(*args, **kwargs):
        kwargs.clear()
        return step(*args, **kwargs)

    #> wrappers effects=rewrites needs=more
    def longer(*args, **kwargs):
        args += (1,)
        return step(*args, **kwargs)

    #> wrappers effects=rewrites needs=more
    def from_inside(*args, **kwargs):
        def shift():
            nonlocal args
            first, *args = args

        return step(*args, **kwargs)

    #> wrappers effects=rewrites needs=more
    def spreads_more(*args, **kwargs):
        return step(*args, **extra, **kwargs)

    #> wrappers effects=rewrites,supplies_positional needs=more
    def trailing(*args, **kwargs):
        return step(*args, 1, **kwargs)

    #> wrappers effects=kwargs_only,rewrites needs=more
    def sliced(*args, **kwargs):
        return step(*args[1:], **kwargs)


def several_calls(step, fallback):
    #> wrappers effects= needs=paramspec
    def shortcut(*args, **kwargs):
        return step(*args, **kwargs) if kwargs else step(*args)

    #> wrappers effects=takes_positional needs=concatenate
    def sometimes(oven, *args, **kwargs):
        return step(oven, *args, **kwargs) if oven else step(*args, **kwargs)

    #> wrappers effects=supplies_keyword needs=keywords
    def warms_up(*args, **kwargs):
        step(dry_run=True)
        return step(*args, **kwargs)

    #> wrappers name=step effects= needs=paramspec
    #> wrappers name=fallback effects=supplies_positional needs=concatenate
    def either(*args, **kwargs):
        try:
            return step(*args, **kwargs)
        except OSError as error:
            return fallback(error, *args, **kwargs)

    def passes_nothing_on(*args, **kwargs):
        step(args, kwargs)
        step(*kwargs)
        return step(*args[1:])


def dead_ends(step):
    #> wrappers effects= needs=paramspec
    def without_a_call(*args, **kwargs):
        if not args:
            kwargs["tray"] = kwargs.pop("heat")
            return kwargs
        return step(*args, **kwargs)

    #> wrappers effects=adds_keyword needs=keywords
    def with_a_call(*args, **kwargs):
        if not args:
            kwargs.pop("heat")
            return step(*args, **kwargs)
        return step(*args, **kwargs)

    #> wrappers effects=adds_keyword needs=keywords
    def next_round(*args, **kwargs):
        for item in args:
            if item is None:
                del kwargs["heat"]
                continue
            step(*args, **kwargs)

    #> wrappers effects=supplies_keyword needs=keywords
    def inner_return(*args, **kwargs):
        if args:
            kwargs["heat"] = 9

            def done(result):
                return result

        return step(*args, **kwargs)

    #> wrappers effects=supplies_keyword needs=keywords
    def caught(*args, **kwargs):
        try:
            kwargs["heat"] = 9
            return args[0]
        except IndexError:
            pass
        return step(*args, **kwargs)
