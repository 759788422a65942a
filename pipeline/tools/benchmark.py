#!/usr/bin/env python3
"""Times the census beside its peers and prints Markdown. Every census run has a 1 GB heap."""

import argparse
import os
import platform
import shutil
import sys
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from parse_all import python_files
from workbench import ROOT, TOOLS, Command, Workbench, run, time_in_turn

TABLES = [
    "files",
    "callables",
    "protocols",
    "callbacks",
    "call_sites",
    "passed",
    "spellings",
    "type_forms",
]
PARTS = ("speed", "libcst", "start", "cache", "history", "scale")


@dataclass(frozen=True)
class Benchmark:
    bench: Workbench
    rounds: int
    typeshed: str

    def compare(self, title: str, commands: Mapping[str, Command], rounds: int = 0) -> None:
        """Prints the times of commands, and their ratios to that of the first."""
        timings = time_in_turn(commands, rounds or self.rounds)
        reference = next(iter(timings.values())).wall
        print(f"\n### {title}\n\n| | wall | range | ratio | CPU | largest process |")
        print("| --- | -: | -: | -: | -: | -: |")
        for name, timing in timings.items():
            print(
                f"| {name} | {timing.wall:.2f} s | {min(timing.walls):.2f}-{max(timing.walls):.2f}"
                f" | {timing.wall / reference:.2f} | {timing.cpu:.1f} s | {timing.peak_mb:.0f} MB |"
            )

    def parse_all(self, parser: str, folders: list[Path]) -> Command:
        return [self.bench.peers() / "python", TOOLS / "parse_all.py", parser, *folders]

    def speed(self) -> None:
        corpus = self.bench.corpus()
        pattern = ["run", "--lang=python", "--pattern=Callable[$$$A]"]
        self.compare(
            f"Speed: {size(corpus)}",
            {
                "`ast.parse` and `ast.walk`": self.parse_all("ast", corpus),
                "census": self.bench.census("corpus", *corpus, "--no-cache"),
                "ast-grep": [self.bench.peers() / "ast-grep", *pattern, *files_as_given(corpus)],
            },
        )
        counts = self.bench.counts("corpus")
        found = sum(len(python_files(folder)) for folder in corpus)
        check(counts["files"] == found and not counts["files_left_out"], "Every file is `ok`.")

    def libcst(self) -> None:
        subset = [folder for folder in self.bench.corpus() if folder.name in ("django", "sphinx")]
        self.compare(
            f"LibCST, on Django and Sphinx: {size(subset)}",
            {
                "`ast.parse` and `ast.walk`": self.parse_all("ast", subset),
                "census": self.bench.census("subset", *subset, "--no-cache"),
                "LibCST": self.parse_all("libcst", subset),
            },
        )

    def start(self) -> None:
        self.compare(
            "Start-up",
            {
                "a JVM that opens DuckDB": self.bench.bare_duckdb(),
                "`run sample-corpus`": self.sample(),
                "`spell`": [ROOT / "census", "spell", "Callable[[int], str]"],
                "`--help`": [ROOT / "census", "--help"],
            },
            rounds=3 * self.rounds,
        )

    def sample(self) -> Command:
        return self.bench.census("sample", ROOT / "sample-corpus", "--no-cache")

    def cache(self) -> None:
        folder = self.bench.folder / "cache"
        corpus = self.bench.corpus()
        first = self.bench.census("first", *corpus, "--cache-dir", folder)
        self.compare(
            "A second run",
            {
                "empty cache": ["sh", "-c", 'rm -rf "$0" && exec "$@"', folder, *first],
                "second run": self.bench.census("second", *corpus, "--cache-dir", folder),
            },
        )
        check(self.bench.counts("second")["files_parsed"] == 0, "The second run parses no file.")
        check(self.digest("first") == self.digest("second"), "It gives the same rows.")

    def history(self) -> None:
        clone = self.bench.made(
            "typeshed", lambda path: run(["git", "clone", "-q", "--bare", self.typeshed, path])
        )
        quarters = ["--every=quarter", "--since=2016-07-01", "--until=2026-06-30"]
        self.compare(
            "History of typeshed",
            {
                "2026-06-30": self.bench.census("one", clone, "--no-cache", "--as-of=2026-06-30"),
                "40 quarters": self.bench.census("forty", clone, "--no-cache", *quarters),
            },
        )
        one, forty = self.bench.counts("one"), self.bench.counts("forty")
        check(
            forty["snapshots"] == 40,
            f"The 40 snapshots have {forty['files']:,} files with {forty['files_parsed']:,}"
            f" distinct contents; the newest has {one['files_parsed']:,}.",
        )
        day = "2021-06-30"
        [commit] = self.bench.query("forty", f"SELECT revision FROM snapshots WHERE as_of='{day}'")
        checkout = self.bench.folder / "checkout" / "typeshed"
        shutil.rmtree(checkout, ignore_errors=True)
        checkout.mkdir(parents=True)
        run(["git", "--git-dir", clone, "--work-tree", checkout, "checkout", commit, "--", "."])
        run(self.bench.census("checkout", checkout, "--no-cache", f"--as-of={day}"))
        check(
            self.digest("checkout") == self.digest("forty", f"as_of = '{day}'"),
            f"The rows of {day} equal those of a checkout of {commit[:12]}.",
        )

    def scale(self) -> None:
        tenfold = self.bench.tenfold()
        self.compare(
            f"Scale: {size(tenfold)}",
            {
                "the corpus": self.bench.census("corpus", *self.bench.corpus(), "--no-cache"),
                "ten times the corpus": self.bench.census("tenfold", *tenfold, "--no-cache"),
            },
            rounds=1,
        )
        once, ten = self.bench.counts("corpus"), self.bench.counts("tenfold")
        check(
            ten["files_parsed"] == 10 * once["files_parsed"] and not ten["files_left_out"],
            "Ten times as many files are parsed, and each is `ok`.",
        )

    def digest(self, out: str, where: str = "true") -> list[str]:
        """The number of rows of each table, and the sum of their hashes."""
        selects = [f"SELECT '{t}', count(*), sum(hash(r)) FROM {t} r WHERE {where}" for t in TABLES]
        return sorted(self.bench.query(out, " UNION ALL ".join(selects)))


def files_as_given(corpus: list[Path]) -> list[str]:
    """The corpus may lie in a folder that git ignores, and ast-grep must read it all the same."""
    return ["--no-ignore=vcs", "--no-ignore=parent", "--no-ignore=hidden", *map(str, corpus)]


def size(folders: list[Path]) -> str:
    files = [file for folder in folders for file in python_files(folder)]
    return f"{len(files):,} files, {sum(file.stat().st_size for file in files) / 1e6:,.0f} MB"


def check(holds: bool, claim: str) -> None:
    if not holds:
        sys.exit(f"This does not hold: {claim}")
    print(f"\n{claim}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)} (default: all)")
    parser.add_argument("--rounds", type=int, default=3, help="runs of each command (default: 3)")
    parser.add_argument(
        "--folder", type=Path, default=ROOT / "target/benchmark", help="where inputs are kept"
    )
    parser.add_argument(
        "--typeshed", default="https://github.com/python/typeshed", help="a URL or a local clone"
    )
    options = parser.parse_args()
    if unknown := set(options.parts) - set(PARTS):
        parser.error(f"unknown part: {', '.join(sorted(unknown))}")

    os.environ["CENSUS_JAVA_OPTS"] = "-Xmx1g " + os.environ.get("CENSUS_JAVA_OPTS", "")
    benchmark = Benchmark(Workbench(options.folder.resolve()), options.rounds, options.typeshed)
    run(benchmark.sample())  # Builds the census, and its start-up archive.
    print(f"{os.cpu_count()} cores, {platform.machine()}, CPython {platform.python_version()}")
    for part in options.parts or PARTS:
        getattr(benchmark, part)()
        sys.stdout.flush()


if __name__ == "__main__":
    main()
