def plain(task):
    #> wrappers keywords=
    def run(first, *args, **kwargs):
        kwargs.get("seen")
        return task(first, *args, **kwargs)


def in_header(task):
    #> wrappers keywords=added,leading,supplied,taken
    def run(leading, *args, taken, added=0, **kwargs):
        return task(*args, leading=leading, taken=taken, supplied=1, **kwargs)


def in_body(task):
    #> wrappers keywords=a,b,c,d,e,f
    def run(*args, **kwargs):
        kwargs.pop("f", None)
        del kwargs["e"]
        kwargs["d"] = 1
        kwargs.setdefault("c", 1)
        kwargs.update({"b": 1}, a=1)
        return task(*args, **kwargs)
