"""Fetches the benchmark's inputs and peers into one folder, and times commands there."""

import json
import os
import shutil
import statistics
import subprocess
import sys
import time
import zipfile
import zlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from parse_all import python_files
from small_repositories import make_repositories

TOOLS = Path(__file__).resolve().parent
ROOT = TOOLS.parent.parent
CENSUS = ROOT / "census"
REPOSITORIES_AT_A_TIME = 500
TABLES = [
    "files",
    "callables",
    "protocols",
    "callbacks",
    "call_sites",
    "passed",
    "spellings",
    "type_forms",
    "wrappers",
]
Command = Sequence[str | Path]

OPEN_DUCKDB = """
public class OpenDuckDb {
  public static void main(String[] args) throws Exception {
    try (var database = java.sql.DriverManager.getConnection("jdbc:duckdb:")) {
      database.createStatement().executeQuery("SELECT 1").next();
    }
  }
}
"""


@dataclass(frozen=True)
class Timing:
    """The wall times of several runs, and the medians of their other costs."""

    walls: list[float]
    cpu: float
    peak_mb: float

    @property
    def wall(self) -> float:
        return statistics.median(self.walls)


def run(command: Command) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def time_once(command: Command) -> tuple[float, float, float]:
    """Wall seconds, CPU seconds with those of children, and megabytes of the largest process."""
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    wall = time.perf_counter() - start
    if status:
        sys.exit(f"failed: {' '.join(map(str, command))}")
    bytes_per_unit = 1 if sys.platform == "darwin" else 1024
    return wall, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * bytes_per_unit / 1e6


def time_in_turn(commands: Mapping[str, Command], rounds: int) -> dict[str, Timing]:
    """Runs the commands by turns, so that a busy minute of the machine slows them all."""
    samples: dict[str, list[tuple[float, float, float]]] = {name: [] for name in commands}
    for _ in range(rounds):
        for name, command in commands.items():
            samples[name].append(time_once(command))
    return {
        name: Timing(
            [wall for wall, _, _ in runs],
            statistics.median(cpu for _, cpu, _ in runs),
            statistics.median(peak for _, _, peak in runs),
        )
        for name, runs in samples.items()
    }


@dataclass(frozen=True)
class Workbench:
    """Inputs are kept in `folder`, and results in its `results` folder."""

    folder: Path

    def made(self, name: str, make: Callable[[Path], object]) -> Path:
        """A folder that is made once, and made again if that was cut off."""
        path, done = self.folder / name, self.folder / f"{name}.done"
        if not done.exists():
            shutil.rmtree(path, ignore_errors=True)
            path.mkdir(parents=True)
            make(path)
            done.touch()
        return path

    def peers(self) -> Path:
        """The bin folder of a virtual environment with the peers in it."""
        wanted = zlib.crc32((TOOLS / "peers.txt").read_bytes())

        def make(path: Path) -> None:
            run([sys.executable, "-m", "venv", path])
            run([path / "bin/pip", "install", "-q", "-r", TOOLS / "peers.txt"])

        return self.made(f"peers-{wanted:08x}", make) / "bin"

    def corpus(self) -> list[Path]:
        """One folder for each pinned package."""

        def download(path: Path) -> None:
            platform = ["--platform=manylinux2014_x86_64", "--python-version=3.11"]
            wheels = ["--no-deps", "--only-binary=:all:", "-r", str(TOOLS / "packages.txt")]
            run([self.peers() / "pip", "download", "-q", "-d", path, *platform, *wheels])

        def unpack(path: Path) -> None:
            for wheel in self.made("wheels", download).iterdir():
                with zipfile.ZipFile(wheel) as archive:
                    names = [name for name in archive.namelist() if name.endswith((".py", ".pyi"))]
                    archive.extractall(path / wheel.name.split("-")[0].lower(), names)

        return sorted(self.made("corpus", unpack).iterdir())

    def tenfold(self) -> list[Path]:
        """Ten copies of the corpus, each with a last line of its own so that none is shared."""

        def make(path: Path) -> None:
            for package in self.corpus():
                for file in python_files(package):
                    content = file.read_bytes()
                    for copy in range(10):
                        target = path / f"{package.name}-{copy}" / file.relative_to(package)
                        target.parent.mkdir(parents=True, exist_ok=True)
                        target.write_bytes(content + b"\n# copy %d\n" % copy)

        return sorted(self.made("tenfold", make).iterdir())

    def bare_duckdb(self) -> Command:
        """A JVM that opens DuckDB from the jar that Maven serves, and runs one query."""
        java = Path(os.environ["JAVA_HOME"], "bin") if "JAVA_HOME" in os.environ else Path()

        def make(path: Path) -> None:
            copy = ["dependency:copy-dependencies", "-DincludeArtifactIds=duckdb_jdbc"]
            run(["mvn", "-q", "-f", ROOT / "reports", *copy, f"-DoutputDirectory={path}"])
            (path / "OpenDuckDb.java").write_text(OPEN_DUCKDB)
            run([java / "javac", "--release", "17", path / "OpenDuckDb.java"])

        path = self.made("duckdb", make)
        return [java / "java", "-cp", f"{path}:{path}/*", "OpenDuckDb"]

    def clone(self, project: str, url: str) -> Path:
        """A bare clone of owner/name, which is put into the pattern `url`."""
        owner, name = project.split("/")
        command = ["git", "clone", "-q", "--bare", url.format(owner=owner, name=name)]
        return self.made(f"clones/{name}", lambda path: run([*command, path]))

    def small_repositories(self, count: int) -> Path:
        """A manifest of the first `count` made-up repositories."""
        entries = []
        for first in range(0, count, REPOSITORIES_AT_A_TIME):
            numbers = range(first, first + REPOSITORIES_AT_A_TIME)
            folder = self.made(f"small/{first}", partial(make_repositories, numbers))
            entries += [f"[[repository]]\npath = '{folder.name}/r{n}.git'\n" for n in numbers]
        manifest = self.folder / "small" / f"{count}.toml"
        manifest.write_text("".join(entries[:count]))
        return manifest

    def packages(self, count: int) -> Path:
        """A manifest of the first `count` packages of the made-up index."""
        self.folder.mkdir(parents=True, exist_ok=True)
        names = self.folder / f"packages-{count}.txt"
        names.write_text("".join(f"p{number}\n" for number in range(count)))
        manifest = names.with_suffix(".toml")
        manifest.write_text(run([CENSUS, "sample", names]))
        return manifest

    def result(self, out: str) -> Path:
        return self.folder / "results" / out

    def census(self, out: str, *arguments: str | Path, launcher: Path = CENSUS) -> Command:
        return [launcher, "run", *arguments, "--out", self.result(out)]

    def counts(self, out: str) -> dict[str, int]:
        return dict(json.loads((self.result(out) / "run.json").read_text())["counts"])

    def seconds_to_tables(self, out: str) -> float:
        record = json.loads((self.result(out) / "run.json").read_text())
        return float(sum(record["seconds"].values()))

    def query(self, out: str, sql: str) -> list[str]:
        return run([CENSUS, "query", self.result(out), sql, "--format=csv"]).splitlines()[1:]

    def digest(self, out: str, where: str = "true") -> list[str]:
        """The number of rows of each table, and the sum of their hashes."""
        selects = [f"SELECT '{t}', count(*), sum(hash(r)) FROM {t} r WHERE {where}" for t in TABLES]
        return sorted(self.query(out, " UNION ALL ".join(selects)))
