"""Fetches the benchmark's inputs and peers into one folder, and times commands there."""

import json
import os
import shutil
import statistics
import subprocess
import sys
import time
import zipfile
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from parse_all import python_files

TOOLS = Path(__file__).resolve().parent
ROOT = TOOLS.parent.parent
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

        def make(path: Path) -> None:
            run([sys.executable, "-m", "venv", path])
            run([path / "bin/pip", "install", "-q", "-r", TOOLS / "peers.txt"])

        return self.made("peers", make) / "bin"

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

    def census(self, out: str, *arguments: str | Path) -> Command:
        return [ROOT / "census", "run", *arguments, "--out", self.folder / "results" / out]

    def counts(self, out: str) -> dict[str, int]:
        record = json.loads((self.folder / "results" / out / "run.json").read_text())
        return dict(record["counts"])

    def query(self, out: str, sql: str) -> list[str]:
        result = self.folder / "results" / out
        return run([ROOT / "census", "query", result, sql, "--format=csv"]).splitlines()[1:]
