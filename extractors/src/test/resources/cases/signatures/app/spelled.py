from typing import Protocol


#> spellings subject=protocol proposal=callable text=null characters=null
#> spellings proposal=extended text="Callable[[Arg(str, 'key'), VarArg(int)], int]"
#> spellings proposal=unpack text=null
#> spellings proposal=protocol text="class F(Protocol): def __call__(self, key: str, *rest: int) -> int: ..."
#> spellings proposal=function text="def F(key: str, *rest: int) -> int: ..."
#> spellings proposal=shorthand text=null
#> spellings proposal=def_style text="(key: str, *rest: int) -> int"
#> spellings proposal=xor text="(key: str, *rest: int) -> int"
#> spellings proposal=hybrid text="(key: str, *rest: int) -> int" characters=29
#> spellings proposal=mixed text="(key: str, *rest: int) -> int"
#> protocols name=Rank
class Rank(Protocol):
    def __call__(self, key: str, *rest: int) -> int: ...
