from .by_any_name import apply as renamed


def apply(step):
    step()


class Pool:
    def __init__(self, creator):
        creator()

    def __each(self, visit):
        visit()

    def again(self):
        #> passed name=creator kind=lambda
        self.__class__(lambda: 1)
        #> passed name=visit kind=lambda
        self.__each(lambda: 1)
        #> passed name=step kind=lambda
        renamed(lambda: 1)
        #> passed name=step kind=lambda
        self.alias(lambda: 1)

    alias = staticmethod(apply)
