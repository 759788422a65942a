"""Opens result folders, and runs the named queries that the reports and the dashboard use."""

import glob
import hashlib
import json
import os
import warnings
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
    """Each table's files, checked against run.json so that none is missing or changed."""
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
            if "sha256" in part and _sha256(file) != part["sha256"]:
                raise ValueError(f"{file} is damaged: its checksum is not the one in run.json.")
            files.setdefault(table, []).append(str(file))
    return files


def _sha256(file: Path) -> str:
    with file.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def _glob(path: str) -> str:
    """DuckDB reads a path as a glob, or else as it is. No glob matches a name with a backslash."""
    return path if os.sep == "/" and "\\" in path else glob.escape(path)


def _defaults(table: str) -> dict[str, str]:
    """The value of each column in a result that lacks it: the field's default, or else NULL."""
    schema = json.loads((QUERIES.parent / f"schemas/{table}.avsc").read_text(encoding="utf-8"))
    return {field["name"]: json.dumps(field.get("default")) for field in schema["fields"]}


def _create_views(db: duckdb.DuckDBPyConnection, folders: list[Path]) -> None:
    """A snapshot that several folders hold is taken whole from the last of them."""
    selects: dict[str, list[str]] = {}
    for number, folder in enumerate(folders):
        for table, files in _table_files(folder).items():
            globs = [_glob(file) for file in files]
            found = db.execute("FROM glob(?)", [globs]).fetchall()
            if {Path(file) for (file,) in found} != {Path(file) for file in files}:
                raise ValueError(f"{folder} cannot be told from a folder beside it.")
            rows = db.read_parquet(globs, hive_partitioning=False)
            rows.create_view(f"{table}_{number}")
            absent = {k: v for k, v in _defaults(table).items() if k not in rows.columns}
            select = ", ".join(["SELECT *", *(f"{v} AS {k}" for k, v in absent.items())])
            select += f" FROM {table}_{number}"
            for later in range(number + 1, len(folders)):
                select += f" ANTI JOIN snapshots_{later} USING (repository, as_of)"
            selects.setdefault(table, []).append(select)
    for table, parts in selects.items():
        db.execute(f"CREATE VIEW {table} AS {' UNION ALL BY NAME '.join(parts)}")
    db.execute(f"CREATE VIEW changes AS {named_query('changes')}")


class Census:
    """One result, or several merged, with the same choice of files as `census report` has.

    In SQL each table is a view of its own name, with every row, and so is `changes`.
    `counted_callables`, `counted_protocols`, `counted_callbacks`, `counted_calls` and
    `counted_changes` hold only the files that count, and no repeats. `counted_snapshots.is_latest`
    marks the snapshots that headlines use.
    """

    def __init__(
        self,
        folder: str | Path,
        *more: str | Path,
        vendored: bool = False,
        generated: bool = False,
        duplicates: bool = False,
        tests: bool = True,
    ) -> None:
        self._db = duckdb.connect(config={"autoinstall_known_extensions": False})
        _create_views(self._db, [Path(each).resolve() for each in (folder, *more)])
        selection = {
            "vendored": vendored,
            "generated": generated,
            "duplicates": duplicates,
            "tests": tests,
        }
        for kind, included in selection.items():
            self._db.execute(f"SET VARIABLE with_{kind} = {bool(included)}")
        self._db.execute("SET VARIABLE example_repositories = (SELECT count(*) FROM snapshots)")
        self._db.execute(named_query("setup"))
        self._db.execute(named_query("counted_changes"))
        if len(self.sql(named_query("methods"))) > 1:
            warnings.warn(
                "These results were counted by different methods (snapshots.method_version). Their"
                " figures are not comparable, and a trend jumps where the method changes.",
                stacklevel=2,
            )

    def sql(self, query: str, *parameters: object) -> pd.DataFrame:
        """The rows of any query. Each `?` in it takes one parameter."""
        return self._db.execute(query, list(parameters)).df()

    def rows(self, name: str, population: str, item: str) -> pd.DataFrame:
        """Every row of the latest snapshots behind one count of a listing query."""
        return self.sql(
            f"""
            SELECT repository, path, cell, line, code, rewrite
            FROM ({named_query(name)}) JOIN counted_snapshots USING (repository, as_of)
            WHERE is_latest AND population = ? AND list_contains(items, ?)
            ORDER BY repository, path, cell, line, col
            """,
            population,
            item,
        )

    def counts(self, name: str, population: str) -> pd.DataFrame:
        """A row for each snapshot and a column for each item. `all` is the usual denominator."""
        query = named_query(name)
        if query.startswith("-- Listing"):
            tally = f"WITH listing AS ({query}) {named_query('tally')}"
            query = f"FROM ({tally}) JOIN counted_snapshots USING (tally_id)"
        found = self.sql(
            f"SELECT repository, as_of, item, n FROM ({query}) WHERE population = ?", population
        )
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

    def as_needed(self, population: str = "declared") -> pd.DataFrame:
        """Shares of callbacks by category, if none and if all of those without evidence need it.

        The populations are `declared`, `unannotated` and `other`.
        """
        shares = self.shares("as_needed", population, [*CATEGORIES, "no_evidence"])
        needs = shares.loc[CATEGORIES, ["n", "total"]]
        needs["no_evidence"] = shares["n"]["no_evidence"]
        needs["at_least"] = needs["n"] / needs["total"]
        needs["at_most"] = (needs["n"] + needs["no_evidence"]) / needs["total"]
        return needs

    def trend(
        self, name: str, population: str, items: list[str], *, constant: bool = False
    ) -> pd.DataFrame:
        """Pooled counts at each date, with how many repositories and guessed dates are behind them.

        A constant panel keeps only the repositories that are there from the first date.
        """
        timeline = self.sql(named_query("timeline"))
        if constant:
            founders = timeline[timeline["point"] == timeline["point"].min()]["repository"]
            timeline = timeline[timeline["repository"].isin(founders)]
        counts = self.counts(name, population).reindex(columns=items, fill_value=0)
        snapshots = self.sql(named_query("snapshots")).set_index(["repository", "as_of"])
        counts = counts.join(snapshots["date_is_guess"])
        points = timeline.join(counts, on=["repository", "as_of"]).groupby("point")
        sums = points[items].sum().rename_axis("date")
        return sums.assign(repositories=points.size(), guessed_dates=points["date_is_guess"].sum())
