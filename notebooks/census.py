"""Opens a result folder, and runs the named queries that the reports and the dashboard use."""

import glob
import json
from pathlib import Path

import duckdb
import pandas as pd

QUERIES = (
    Path(__file__).resolve().parent.parent
    / "reports/src/main/resources/org/callablecensus/reports/queries"
)
FORMAT_VERSION = 1
COLOURS = {"shorthand": "#0072b2", "paramspec": "#e69f00", "complex": "#cc79a7"}
CATEGORIES = list(COLOURS)


def named_query(name: str) -> str:
    """The SQL of one named query."""
    return (QUERIES / f"{name}.sql").read_text(encoding="utf-8")


def _current(folder: Path, entry: str) -> Path:
    """A run that was stopped while it moved a result into place left the rest in .incoming."""
    incoming = folder / ".incoming" / entry
    return incoming if incoming.exists() else folder / entry


def _table_files(folder: Path) -> dict[str, list[str]]:
    """Each table's files, checked against run.json so that none is missing or cut short."""
    manifest = _current(folder, "run.json")
    if not manifest.exists():
        raise FileNotFoundError(f"{folder} is not a census result: it has no run.json.")
    run = json.loads(manifest.read_text(encoding="utf-8"))
    if run["format_version"] > FORMAT_VERSION:
        raise ValueError(f"{folder} has a newer format than these notebooks read.")
    files: dict[str, list[str]] = {}
    for table, parts in run["tables"].items():
        for part in parts:
            file = _current(folder, "tables") / Path(part["file"]).relative_to("tables")
            if not file.is_file() or file.stat().st_size != part["bytes"]:
                raise ValueError(f"{file} is missing or damaged.")
            files.setdefault(table, []).append(glob.escape(str(file)))
    return files


class Census:
    """One result, with the same choice of files as `census report` has.

    In SQL each table is a view of its own name, with every row. `counted_callables`,
    `counted_protocols`, `counted_callbacks` and `counted_calls` hold only the files that count, and
    `counted_snapshots.is_latest` marks the snapshots that headlines use.
    """

    def __init__(
        self,
        folder: str | Path,
        *,
        vendored: bool = False,
        generated: bool = False,
        duplicates: bool = False,
        tests: bool = True,
    ) -> None:
        self._db = duckdb.connect(config={"autoinstall_known_extensions": False})
        for table, files in _table_files(Path(folder).resolve()).items():
            self._db.read_parquet(files, hive_partitioning=False).create_view(table)
        selection = {
            "vendored": vendored,
            "generated": generated,
            "duplicates": duplicates,
            "tests": tests,
        }
        for kind, included in selection.items():
            self._db.execute(f"SET VARIABLE with_{kind} = {bool(included)}")
        self._db.execute(named_query("setup"))

    def sql(self, query: str, *parameters: object) -> pd.DataFrame:
        """The rows of any query. Each `?` in it takes one parameter."""
        return self._db.execute(query, list(parameters)).df()

    def rows(self, name: str, population: str, item: str) -> pd.DataFrame:
        """Every row of the latest snapshots behind one count of a listing query."""
        return self.sql(
            f"""
            SELECT repository, path, line, code, rewrite
            FROM ({named_query(name)}) JOIN counted_snapshots USING (repository, as_of)
            WHERE is_latest AND population = ? AND list_contains(items, ?)
            ORDER BY repository, path, line, col
            """,
            population,
            item,
        )

    def counts(self, name: str, population: str) -> pd.DataFrame:
        """A row for each snapshot and a column for each item. `all` is the usual denominator."""
        query = named_query(name)
        if query.startswith("-- Listing"):
            tally = f"WITH listing AS ({query}) {named_query('tally')}"
            query = f"SELECT DISTINCT repository, as_of, population, item, n FROM ({tally})"
        found = self.sql(f"FROM ({query}) WHERE population = ?", population)
        snapshots = self.sql(named_query("snapshots")).set_index(["repository", "as_of"])
        sums = found.groupby(["repository", "as_of", "item"])["n"].sum().unstack("item")
        return sums.reindex(snapshots.index).fillna(0).astype("int64")

    def latest(self, name: str, population: str) -> pd.DataFrame:
        """The counts of each repository's latest snapshot."""
        return self.counts(name, population).groupby("repository").tail(1).droplevel("as_of")

    def shares(self, name: str, population: str, items: list[str], of: str = "all") -> pd.DataFrame:
        """For each item: n, total, the pooled share, and the mean over repositories."""
        counts = self.latest(name, population).reindex(columns=[*items, of], fill_value=0)
        counts = counts[counts[of] > 0]
        shares = pd.DataFrame({"n": counts[items].sum(), "total": counts[of].sum()})
        shares["pooled"] = shares["n"] / shares["total"]
        shares["mean"] = counts[items].div(counts[of], axis="index").mean()
        return shares

    def trend(
        self, name: str, population: str, items: list[str], *, constant: bool = False
    ) -> pd.DataFrame:
        """Pooled counts at each date, and how many repositories they come from.

        A constant panel keeps only the repositories that are there from the first date.
        """
        timeline = self.sql(named_query("timeline"))
        if constant:
            founders = timeline[timeline["point"] == timeline["point"].min()]["repository"]
            timeline = timeline[timeline["repository"].isin(founders)]
        counts = self.counts(name, population).reindex(columns=items, fill_value=0)
        points = timeline.join(counts, on=["repository", "as_of"]).groupby("point")
        return points[items].sum().assign(repositories=points.size()).rename_axis("date")
