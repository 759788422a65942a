#> checks callbacks
from steps import Step


class KeyedStep(Step):
    def run(self, item):
        return self.work(item, item.key)
