"""Makes up small git repositories with ten years of history, whose counts are known."""

import multiprocessing
import random
import subprocess
from datetime import UTC, datetime
from functools import partial
from pathlib import Path

FILES = 20
QUARTERS = 40
FIRST_YEAR = 2016

# In each file. The first file is the same in all repositories, and never changes.
CALLABLES = 2
TYPES = ["Callable[[int], str]", "Callable[..., str]", "Callable[[int, str], str]", "Callable"]
MODULE = """\
from typing import Callable

from pkg.m0 import apply_first


def apply_{0}({1}: {hook}, {2}: int) -> str:
    {3} = {1}({2})
    if not {3}:
        raise ValueError("{4}")
    return {3}


class Job_{5}:
    def __init__(self, {6}: Callable[[], None]) -> None:
        self.{6} = {6}

    def {7}(self) -> str:
        self.{6}()
        return apply_first(lambda {8}: "{9}", {number})
"""


def module(seed: str, first: bool = False) -> bytes:
    """A file whose names are its own, so that it is no near copy of another."""
    chance = random.Random(seed)
    names = [f"n{chance.getrandbits(32):x}" for _ in range(10)]
    names[0] = "first" if first else names[0]
    return MODULE.format(*names, hook=chance.choice(TYPES), number=chance.getrandbits(16)).encode()


def history(number: int) -> bytes:
    """Input for git fast-import: a commit in each quarter, which changes one file."""
    stream = []
    for quarter in range(QUARTERS):
        day = datetime(FIRST_YEAR + quarter // 4, 3 * (quarter % 4) + 2, 15, tzinfo=UTC)
        stream.append(b"commit refs/heads/main\ncommitter t <> %d +0000\n" % day.timestamp())
        stream.append(b"data 0\n")
        for file in range(FILES) if quarter == 0 else [1 + quarter % (FILES - 1)]:
            text = module(f"{number} {file} {quarter}") if file else module("", first=True)
            stream.append(b"M 644 inline pkg/m%d.py\ndata %d\n%b\n" % (file, len(text), text))
    return b"".join(stream)


def make_repository(folder: Path, number: int) -> None:
    path = folder / f"r{number}.git"
    subprocess.run(["git", "init", "-q", "--bare", "--template=", "-b", "main", path], check=True)
    subprocess.run(["git", "-C", path, "fast-import", "--quiet"], input=history(number), check=True)


def make_repositories(numbers: range, folder: Path) -> None:
    with multiprocessing.Pool() as pool:
        pool.map(partial(make_repository, folder), numbers)
