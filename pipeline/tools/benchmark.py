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

import package_index
import small_repositories
from parse_all import python_files
from workbench import CENSUS, ROOT, TOOLS, Command, Timing, Workbench, run, time_in_turn

PARTS = (
    "speed",
    "small",
    "peers",
    "start",
    "cache",
    "history",
    "quarter",
    "many",
    "wide",
    "packages",
    "scale",
)
# These time nothing but the census, and are for comparing two versions of it with --beside.
SHORT_PARTS = ("bulk", "repositories")
FORTY_QUARTERS = ["--every=quarter", "--since=2016-01-01", "--until=2025-12-31"]
PROJECTS = [
    "python/typeshed",
    "python/mypy",
    "sphinx-doc/sphinx",
    "pytest-dev/pytest",
    "aio-libs/aiohttp",
]
AST = "`ast.parse` and `ast.walk`"


@dataclass(frozen=True)
class Benchmark:
    bench: Workbench
    rounds: int
    git_url: str
    python: Path
    beside: Path | None
    most_packages: int

    def compare(
        self, title: str, commands: Mapping[str, Command], rounds: int = 0
    ) -> dict[str, Timing]:
        """Prints the times of commands, and their ratios to that of the first."""
        timings = time_in_turn(commands, rounds or self.rounds)
        print_timings(title, timings)
        return timings

    def both(self, name: str, out: str, *arguments: str | Path) -> dict[str, Command]:
        """A run without the cache, after the same by the other installation if there is one."""
        commands = {}
        if self.beside:
            commands[f"{name}, by {self.beside}"] = self.bench.census(
                f"{out}-beside", *arguments, "--no-cache", launcher=self.beside
            )
        return {**commands, name: self.bench.census(out, *arguments, "--no-cache")}

    def baseline(self, folders: list[Path]) -> Command:
        return [self.python, TOOLS / "parse_all.py", "ast", *folders]

    def check_files(self, out: str, folders: list[Path]) -> None:
        counts = self.bench.counts(out)
        found = sum(len(python_files(folder)) for folder in folders)
        check(counts["files"] == found and not counts["files_left_out"], "Every file is `ok`.")

    def speed(self) -> None:
        corpus = self.bench.corpus()
        ruff: Command = [self.bench.peers() / "ruff", "check", "--isolated", "--no-cache"]
        # The corpus may lie in a folder that git ignores, and has folders that ruff would skip.
        ruff = [*ruff, "--select=F821", "--no-respect-gitignore", "--exclude=", *corpus]
        self.compare(
            f"Speed: {size(corpus)}",
            {"ruff": [*ruff, "--exit-zero", "--quiet"], **self.both("census", "corpus", *corpus)},
        )
        self.check_files("corpus", corpus)
        read = len(run([*ruff, "--show-files"]).splitlines())
        check(read == self.bench.counts("corpus")["files"], "Ruff reads as many.")

    def bulk(self) -> None:
        corpus = self.bench.corpus()
        self.compare(f"The pinned packages: {size(corpus)}", self.both("census", "corpus", *corpus))
        self.check_files("corpus", corpus)

    def repositories(self) -> None:
        manifest = self.bench.small_repositories(500)
        self.compare(
            "500 repositories of 20 small files, with 40 snapshots each",
            self.both("census", "many-500", manifest, *FORTY_QUARTERS),
        )
        self.check_small_repositories("many-500", 500, small_repositories.QUARTERS)

    def subset(self) -> list[Path]:
        return [folder for folder in self.bench.corpus() if folder.name in ("django", "sphinx")]

    def small(self) -> None:
        subset = self.subset()
        self.compare(
            f"Django and Sphinx: {size(subset)}",
            {AST: self.baseline(subset), **self.both("census", "subset", *subset)},
            rounds=3 * self.rounds,
        )
        self.check_files("subset", subset)

    def peers(self) -> None:
        corpus, subset, programs = self.bench.corpus(), self.subset(), self.bench.peers()
        pattern = ["run", "--lang=python", "--pattern=Callable[$$$A]"]
        self.compare(
            f"Other peers: {size(corpus)}",
            {
                AST: self.baseline(corpus),
                "census": self.bench.census("corpus", *corpus, "--no-cache"),
                "ast-grep": [programs / "ast-grep", *pattern, *files_as_given(corpus)],
            },
        )
        self.compare(
            f"LibCST, on Django and Sphinx: {size(subset)}",
            {
                AST: self.baseline(subset),
                "LibCST": [programs / "python", TOOLS / "parse_all.py", "libcst", *subset],
            },
        )

    def start(self) -> None:
        self.compare(
            "Start-up",
            {
                "a JVM that opens DuckDB": self.bench.bare_duckdb(),
                **self.sample(),
                "`spell`": [CENSUS, "spell", "Callable[[int], str]"],
                "`--help`": [CENSUS, "--help"],
            },
            rounds=3 * self.rounds,
        )

    def sample(self) -> dict[str, Command]:
        return self.both("`run sample-corpus`", "sample", ROOT / "sample-corpus")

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
        check(self.bench.digest("first") == self.bench.digest("second"), "It gives the same rows.")

    def history(self) -> None:
        clone = self.bench.clone("python/typeshed", self.git_url)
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
            self.bench.digest("checkout") == self.bench.digest("forty", f"as_of = '{day}'"),
            f"The rows of {day} equal those of a checkout of {commit[:12]}.",
        )

    def quarter(self) -> None:
        clones = [self.bench.clone(project, self.git_url) for project in PROJECTS]
        earlier, cache = self.bench.folder / "cache-39", self.bench.folder / "cache"
        history: Command = [*clones, "--every=quarter", "--since=2016-01-01"]
        shutil.rmtree(earlier, ignore_errors=True)
        run(self.bench.census("cold", *history, "--until=2025-09-30", "--cache-dir", earlier))
        history = [*history, "--until=2025-12-31", "--cache-dir", cache]
        empty = ["sh", "-c", 'rm -rf "$0" && exec "$@"']
        # The cache's files never change, so links to them are a copy.
        linked = ["sh", "-c", 'rm -rf "$0" && cp -Rl "$0-39" "$0" && exec "$@"']
        self.compare(
            f"One more quarter of {', '.join(clone.name for clone in clones)}",
            {
                "40 quarters, cold": [*empty, cache, *self.bench.census("cold", *history)],
                "39 of them cached": [*linked, cache, *self.bench.census("warm", *history)],
            },
        )
        counts = self.bench.counts("warm")
        check(
            counts["snapshots"] == 200 and counts["snapshots_reused"] >= 195,
            f"{counts['snapshots_reused']} of 200 snapshots are reused; they have"
            f" {counts['files']:,} files, and {counts['files_parsed']:,} contents are parsed.",
        )
        check(self.bench.digest("cold") == self.bench.digest("warm"), "The rows are the same.")

    def many(self) -> None:
        history = [*FORTY_QUARTERS, "--no-cache"]
        self.compare(
            "Many repositories of 20 small files, with 40 snapshots each",
            {
                f"{count:,} repositories": self.bench.census(
                    f"many-{count}", self.bench.small_repositories(count), *history
                )
                for count in (500, 5000)
            },
            rounds=1,
        )
        for count in (500, 5000):
            self.check_small_repositories(f"many-{count}", count, small_repositories.QUARTERS)
        page = (self.bench.result("many-5000") / "index.html").stat().st_size
        check(page <= 10e6, f"`index.html` has {page / 1e6:.1f} MB, of 10 at most.")

    def wide(self) -> None:
        commands = self.both("5,000 repositories", "wide", self.bench.small_repositories(5000))
        timings = self.compare("Many repositories with one snapshot each", commands, rounds=1)
        self.check_small_repositories("wide", 5000, 1)
        wall = timings["5,000 repositories"].wall
        rest = wall - self.bench.seconds_to_tables("wide")
        print(f"\nReports and start-up together take {rest:.1f} s, {rest / wall:.2f} of the run.")

    def check_small_repositories(self, out: str, count: int, snapshots: int) -> None:
        files = count * snapshots * small_repositories.FILES
        expected = [files, (count - 1) * snapshots, files * small_repositories.CALLABLES]
        sql = """SELECT count(*) FILTER (status = 'ok'), count(*) FILTER (is_duplicate),
            (SELECT count(*) FROM callables) FROM files"""
        check(
            self.bench.query(out, sql) == [",".join(map(str, expected))],
            "There are {:,} files, {:,} duplicates and {:,} callables.".format(*expected),
        )

    def packages(self) -> None:
        few, many = self.most_packages // 10, self.most_packages
        cache = self.bench.folder / "package-cache"
        os.environ["no_proxy"] = f"127.0.0.1,{os.environ.get('no_proxy', '')}"
        timings: dict[str, Timing] = {}
        with package_index.serving(many) as index:
            for count in (few, many):
                shutil.rmtree(cache, ignore_errors=True)
                options: Command = ["--index-url", index, "--cache-dir", cache]
                command = self.bench.census(
                    f"packages-{count}", self.bench.packages(count), *options
                )
                timings |= time_in_turn({f"{count:,} packages": command}, rounds=1)
        print_timings("Small packages from an index that delays each answer by 50 ms", timings)
        files = many * package_index.FILES
        sql = "SELECT count(*), (SELECT count(*) FROM callables) FROM files WHERE status = 'ok'"
        callables = files * small_repositories.CALLABLES
        check(
            self.bench.query(f"packages-{many}", sql) == [f"{files},{callables}"],
            f"There are {files:,} files and {callables:,} callables.",
        )
        short, long = (timing.wall for timing in timings.values())
        check(long <= 12 * short, "Ten times the packages take at most 12 times as long.")

    def scale(self) -> None:
        tenfold = self.bench.tenfold()
        self.compare(
            f"Scale: {size(tenfold)}",
            {
                "the corpus": self.bench.census("corpus", *self.bench.corpus(), "--no-cache"),
                "ten times the corpus": self.bench.census("tenfold", *tenfold, "--no-cache"),
                "as one repository": self.bench.census("single", tenfold[0].parent, "--no-cache"),
            },
        )
        parsed = 10 * self.bench.counts("corpus")["files_parsed"]
        for out in ("tenfold", "single"):
            counts = self.bench.counts(out)
            check(
                counts["files_parsed"] == parsed and not counts["files_left_out"],
                f"Ten times as many files are parsed for `{out}`, and each is `ok`.",
            )


def print_timings(title: str, timings: Mapping[str, Timing]) -> None:
    reference = next(iter(timings.values())).wall
    print(f"\n### {title}\n\n| | wall | range | ratio | CPU | largest process |")
    print("| --- | -: | -: | -: | -: | -: |")
    for name, timing in timings.items():
        print(
            f"| {name} | {timing.wall:.2f} s | {min(timing.walls):.2f}-{max(timing.walls):.2f}"
            f" | {timing.wall / reference:.2f} | {timing.cpu:.1f} s | {timing.peak_mb:.0f} MB |"
        )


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
    parser.add_argument(
        "parts",
        nargs="*",
        help=f"any of {', '.join(PARTS)} (the default is all of these), {', '.join(SHORT_PARTS)}",
    )
    parser.add_argument("--rounds", type=int, default=3, help="runs of each command (default: 3)")
    parser.add_argument(
        "--folder", type=Path, default=ROOT / "target/benchmark", help="where inputs are kept"
    )
    parser.add_argument(
        "--git-url",
        default="https://github.com/{owner}/{name}",
        help="where to clone projects from, a URL or a path (default: %(default)s)",
    )
    parser.add_argument(
        "--python",
        type=Path,
        default="/usr/bin/python3" if Path("/usr/bin/python3").exists() else sys.executable,
        help="the baseline's CPython, best one built with PGO like Debian's (default: %(default)s)",
    )
    parser.add_argument(
        "--beside", type=Path, help="the folder or command of another installation, to time as well"
    )
    parser.add_argument(
        "--packages",
        type=int,
        default=10_000,
        help="in the larger run of that part (default: 10000)",
    )
    options = parser.parse_args()
    if unknown := set(options.parts) - {*PARTS, *SHORT_PARTS}:
        parser.error(f"unknown part: {', '.join(sorted(unknown))}")

    os.environ["CENSUS_JAVA_OPTS"] = "-Xmx1g " + os.environ.get("CENSUS_JAVA_OPTS", "")
    bench = Workbench(options.folder.resolve())
    beside = options.beside
    if beside and beside.is_dir():
        beside /= "bin/census"
    benchmark = Benchmark(
        bench, options.rounds, options.git_url, options.python, beside, options.packages
    )
    for command in benchmark.sample().values():
        run(command)  # Builds the census, and its start-up archive.
    python = run([options.python, "--version"]).strip()
    print(
        f"{os.cpu_count()} cores, {platform.machine()}; the baseline is {python}, {options.python}"
    )
    for part in options.parts or PARTS:
        getattr(benchmark, part)()
        sys.stdout.flush()


if __name__ == "__main__":
    main()
