#> checks callbacks
from typing import Callable, Concatenate, Optional, overload

from mypy_extensions import Arg, DefaultArg
from yard import kinds
from yard.kinds import Anything, Bounded, Either, Gate, Maybe, MaybeListener
from yard.kinds import Listener as Ear


def names(
    #> callbacks declared_as=yard.kinds.Listener annotation=Ear reason=positional
    renamed: Ear,
    #> callbacks declared_as=yard.kinds.Listener annotation='"kinds.Listener | None"'
    quoted: "kinds.Listener | None",
    #> callbacks declared_as=yard.kinds.Listener annotation=MaybeListener
    optional: MaybeListener,
    #> callbacks declared_as=yard.kinds.Either
    either: Either,
    #> callbacks declared_as=yard.kinds.Bounded
    bounded: Bounded,
    #> callbacks declared_as=yard.kinds.Gate.Latch annotation=Gate.Latch|None
    in_class: Gate.Latch|None,
    #> callbacks declared_as=yard.kinds.Listener
    argument: Maybe[Ear],
    #> callbacks declared=precise declared_as=null annotation="Maybe[Callable[[], None]]"
    argument_in_place: Maybe[Callable[[], None]],
    #> callbacks declared=loose declared_as=null annotation=Anything reason=null
    loose: Anything,
    #> callbacks declared_as=null annotation="Optional[ Callable[[int],str] ]"
    folded: Optional[
        Callable[[int],str]  # A comment.
    ],
    #> callbacks declared=protocol declared_as=yard.kinds.Open reason=defaults
    neediest: Ear | kinds.Open,
): ...


#> callbacks name=hook annotation="Optional[Callable[[int], None]]"
def commented(hook):
    # type: (Optional[Callable[[int], None]]) -> None
    pass


#> callbacks kind=element declared_as=yard.kinds.Listener annotation=Ear
#> callbacks name=plain declared=none annotation=null reason=defaults
def each(ears: list[Ear], plain):
    ears[0]("a")
    plain()
    plain(1)


def reasons[**P, *Ts](
    #> callbacks reason=overloads declared_as=yard.kinds.Twice
    twice: kinds.Twice,
    #> callbacks reason=members
    named: kinds.Named,
    #> callbacks reason=keywords
    ring: kinds.Ring,
    #> callbacks reason=open_tail
    tail: kinds.Tail,
    #> callbacks reason=open_tail
    dots: Callable[Concatenate[int, ...], None],
    #> callbacks reason=keywords
    arg: Callable[[Arg(int, "x")], None],
    #> callbacks reason=defaults
    default: Callable[[DefaultArg(int)], None],
    #> callbacks reason=paramspec
    spec: Callable[Concatenate[int, P], None],
    #> callbacks reason=variadic
    star: Callable[[*Ts], None],
    #> callbacks reason=unconstrained category=shorthand
    whatever: kinds.Whatever,
): ...


def names_are_a_need_if_used(
    #> callbacks category=complex reason=positional declared_as=yard.kinds.Gate.Find
    by_position: Gate.Find,
    #> callbacks category=complex reason=keywords
    by_name: Gate.Find,
    #> callbacks category=complex reason=keywords
    by_mapping: Gate.Find,
    #> callbacks category=complex evidence=annotation reason=null
    uncalled: Gate.Find,
    #> callbacks category=complex reason=paramspec
    passing: kinds.Pass,
    #> callbacks category=complex reason=keywords
    before_defaults: kinds.Open,
    #> callbacks category=shorthand reason=keywords rule=outgrown
    contradicted: Ear,
    options,
):
    by_position("a")
    by_name("a")
    by_name(name="a")
    by_mapping(**options)
    passing(1)
    before_defaults(1, force=True)
    contradicted(text="a")


#> callbacks evidence=forwarded category=shorthand reason=positional rule=forwarded
def handed_on(find: Callable):
    names_are_a_need_if_used(find)


@overload
#> callbacks is_repeat=true declared=precise annotation=Ear has_catch_all=false
def connect(event: int, hook: Ear): ...
@overload
#> callbacks is_repeat=true declared=loose annotation=Anything
def connect(event: str, hook: Anything): ...
#> callbacks is_repeat=false declared=precise annotation=Ear has_catch_all=true
def connect(event, hook: Callable): ...


@overload
#> callbacks is_repeat=true annotation=kinds.Ring
def attach(event: int, hook: kinds.Ring): ...
@overload
#> callbacks is_repeat=true annotation=Ear
def attach(event: str, hook: Ear): ...
#> callbacks is_repeat=false annotation=kinds.Ring declared_as=yard.kinds.Ring has_catch_all=false
def attach(event, hook): ...
