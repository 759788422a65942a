from dataclasses import dataclass

from initvar_base import Source


@dataclass
class Eager(Source):
    #> callbacks name=read is_repeat=false declared=precise calls=1
    #> callbacks name=close is_repeat=false declared=precise calls=0
    def __post_init__(self, read, close):
        #> call_sites name=read fits=true
        self.value = read()


#> passed name=read compatible=false
#> passed name=close compatible=true
Eager(lambda size: 0, lambda: None)
