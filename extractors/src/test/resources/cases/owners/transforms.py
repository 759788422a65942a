from typing import Annotated, Callable

import attrs
import msgspec
from pydantic import BaseModel, Field
from typing_extensions import dataclass_transform as transform


@transform()
def model(cls): ...


@transform()
class Meta(type): ...


class Root(metaclass=Meta):
    def __init__(self, **values): ...


@model
class ByDecorator:
    size: int
    run: Callable[[int], None]


class ByMetaclass(Root):
    run: Callable[[int], None]


class Message(msgspec.Struct):
    run: Callable[[int], None]


@attrs.define
class Aliased:
    _run: Callable[[int], None] = attrs.field(alias="go")


class Marked(BaseModel):
    run: Annotated[Callable[[int], None], Field(alias="go")]


class Ordinary:
    run: Callable[[int], None]


#> passed name=run compatible=true
ByDecorator(1, lambda x: x)
#> passed name=run compatible=false
ByMetaclass(run=lambda: 0)
#> passed name=run compatible=true
Message(lambda x: x)
#> passed name=_run compatible=true
Aliased(go=lambda x: x)
#> passed name=run compatible=true
Marked(go=lambda x: x)
Ordinary(run=lambda x: x)
