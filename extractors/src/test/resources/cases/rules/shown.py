from typing import Callable, Protocol, TypeVar

T = TypeVar("T")
Job = Callable[..., T]


class Save(Protocol):
    def __call__(self, path: str, *, force: bool = False) -> int: ...


class Paint(Protocol):
    def __call__(self, wall: int, colour: str) -> None: ...


# A name that no call uses is no obstacle, so PEP 821's `unpack` can spell this.
#> callbacks name=save rule=declared reason=keywords shown_line=18 spelled_by=def_style,extended,function,hybrid,mixed,protocol,unpack,xor
def store(save: Save):
    save("a", force=True)


#> callbacks name=paint rule=declared reason=keywords shown_line=23 spelled_by=def_style,extended,function,hybrid,mixed,protocol,xor
def renew(paint: Paint):
    paint(1, colour="red")


#> callbacks name=job suggested="() -> int" spelled_as=null spelled_by=callable,def_style,extended,function,hybrid,mixed,protocol,shorthand,unpack,xor
def filled_in(job: Job[int]):
    job()


#> callbacks name=hook rule=forwarded shown_path=shown.py shown_line=28 shown_text=job() suggested="() -> str"
def first_link(hook: Callable[..., str]):
    second_link(hook)


#> callbacks name=hook rule=forwarded shown_line=28
def second_link(hook: Callable):
    filled_in(hook)


#> callbacks name=step rule=wrapper_keywords evidence=calls spelled_by= spelled_as=
def heated(step: Callable):
    return lambda *args, heat=1, **kwargs: step(*args, **kwargs)


#> callbacks name=idle rule=null shown_path=null shown_text=null spelled_by=null
def unknown(idle: Callable): ...
