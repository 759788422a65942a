# type: ignore
# ty: ignore[missing-argument]
import typing
from typing import Any, Callable


def standard(log: Callable[[str], None]):
    #> call_sites silenced="type: ignore[call-arg]"
    log("a", level=2)  # type: ignore[call-arg]  # it takes one
    #> call_sites silenced="type:ignore"
    log()  #type:ignore because
    #> call_sites silenced="type: ignore [misc, call-arg]"
    log(
        "a",
        level=2,
    )  # type: ignore [misc, call-arg]
    # type: ignore
    #> call_sites silenced=null
    log("# type: ignore")
    #> call_sites silenced=null
    log("a")  # type: ignored, and no type: ignore


def pyright(log: Callable[[str], None]):
    #> call_sites silenced="pyright: ignore[reportCallIssue]"
    log(
        "a",
        level=2,  # noqa  # pyright: ignore[reportCallIssue]
    )
    # pyright: ignore
    #> call_sites silenced=null
    log("a")


def ty(log: Callable[[str], None]):
    #> call_sites silenced="ty: ignore[missing-argument]"
    log(
    )  # ty: ignore[missing-argument]
    #> call_sites silenced=null
    log(
        str(
            1 + "",  # ty: ignore[unsupported-operator]
        )
    )
    # ty: ignore[missing-argument]
    print(
        #> call_sites silenced="ty: ignore[missing-argument]"
        log(),
    )
    #> call_sites silenced=null
    log("a")


def pyre(log: Callable[[str], None]):
    # pyre-fixme[28]: Unexpected keyword, as a long remark
    #  explains.
    #> call_sites silenced="pyre-fixme[28]"
    log("a", level=2)
    #> call_sites silenced="pyrefly: ignore[unexpected-keyword]"
    log(
        "a",
        # pyrefly: ignore[unexpected-keyword]
        level=2,
    )
    #> call_sites silenced="pyre-ignore"
    log()  # pyre-ignore
    #> call_sites silenced=null
    log(
        "a"
    )  # pyrefly: ignore
    # pyre-ignore-all-errors
    # pyrefly: ignore-errors
    #> call_sites silenced=null
    log("a")


def casts(log: Callable[[str], None]):
    #> call_sites silenced=cast
    typing.cast(Any, log)("a", level=2)
    #> call_sites silenced=null
    log(typing.cast(str, 1))
