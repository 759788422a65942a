#> checks wrappers
import sys


def checked(strict):
    def decorate(step):
        #> wrappers applied=1 signature=unannotated
        return lambda *args, **kwargs: step(*args, **kwargs)

    return decorate


def traced(step):
    #> wrappers applied=1 signature=paramspec callback_form=paramspec
    return lambda *args, **kwargs: step(*args, **kwargs)


if sys.version_info >= (3, 11):

    def guarded(step):
        #> wrappers role=closure applied=1
        return lambda *args, **kwargs: step(*args, **kwargs)

else:

    def guarded(step):
        #> wrappers role=closure applied=1
        return lambda *args, **kwargs: step(*args, **kwargs)
