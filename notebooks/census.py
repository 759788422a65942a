"""Opens result folders, and runs the named queries that the reports and the dashboard use."""

import re
import warnings
from pathlib import Path

import duckdb
import pandas as pd
from result_views import create_views

COLOURS = {"shorthand": "#0072b2", "paramspec": "#e69f00", "complex": "#cc79a7"}
CATEGORIES = list(COLOURS)
METHOD_VERSION = 3

_BUNDLE = Path(__file__).with_name("queries.sql").read_text(encoding="utf-8")
_PARTS = re.split(r"^-- name: (\w+)\n", _BUNDLE, flags=re.MULTILINE)
_QUERIES: dict[str, str] = dict(zip(_PARTS[1::2], _PARTS[2::2], strict=True))


def named_query(name: str) -> str:
    """The SQL of one named query."""
    return _QUERIES[name]


class Census:
    """One result, or several merged, with the same choice of files as `census report` has.

    In SQL each table is a view of its own name, with every row, and so is `changes`. The
    `headline_` views hold the rows behind the figures, as in `census query`. `needed_types` and the
    `counted_` views hold those of every snapshot; `counted_snapshots.is_latest` marks the latest.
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
        self._db.execute(named_query("defaults"))
        create_views(self._db, [Path(each).resolve() for each in (folder, *more)])
        self._db.execute(f"CREATE VIEW changes AS {named_query('changes')}")
        selection = {
            "vendored": vendored,
            "generated": generated,
            "duplicates": duplicates,
            "tests": tests,
        }
        for kind, included in selection.items():
            self._db.execute(f"SET VARIABLE with_{kind} = {bool(included)}")
        self._db.execute("SET VARIABLE example_repositories = (SELECT count(*) FROM snapshots)")
        catalogue = Path(__file__).with_name("catalogue.json").read_text(encoding="utf-8")
        self._db.execute("SET VARIABLE catalogue = ?", [catalogue])
        for name in ["setup", "headlines", "counted_changes"]:
            self._db.execute(named_query(name))
        self._tallies: dict[str, pd.DataFrame] = {}
        methods = self.sql(named_query("methods"))["method_version"]
        if methods.max() < METHOD_VERSION:
            warnings.warn(
                "These results were counted by an older method (snapshots.method_version), without"
                " reasons, wrappers or attributes. Their figures are not comparable with new ones.",
                stacklevel=2,
            )
        if len(methods) > 1:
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
        self._db.execute(f"CREATE OR REPLACE TEMP VIEW listing AS {named_query(name)}")
        return self.sql(
            """
            SELECT repository, path, cell, line, code, rewrite, permalink
            FROM latest_rows('listing')
            WHERE population = ? AND list_contains(items, ?)
            ORDER BY repository, path, cell, line, col
            """,
            population,
            item,
        )

    def counts(self, name: str, population: str) -> pd.DataFrame:
        """A row for each snapshot and a column for each item. `all` is the usual denominator."""
        tallies = self._tally(name)
        found = tallies[tallies["population"] == population]
        snapshots = self.sql(named_query("snapshots")).set_index(["repository", "as_of"])
        sums = found.groupby(["repository", "as_of", "item"])["n"].sum().unstack("item")
        return sums.reindex(snapshots.index).fillna(0).astype("int64")

    def _tally(self, name: str) -> pd.DataFrame:
        if name not in self._tallies:
            query = named_query(name)
            if query.startswith("-- Listing"):
                tally = f"WITH listing AS ({query}) {named_query('tally')}"
                query = f"FROM ({tally}) JOIN counted_snapshots USING (tally_id)"
            columns = "repository, as_of, population, item, n"
            self._tallies[name] = self.sql(f"SELECT {columns} FROM ({query})")
        return self._tallies[name]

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

    def as_written(self) -> pd.DataFrame:
        """The first headline, for each snapshot: annotations and protocols by category."""
        annotations, protocols = (
            self.counts("categories", population).reindex(
                columns=[*CATEGORIES, "all"], fill_value=0
            )
            for population in ["annotations", "protocols"]
        )
        return annotations + protocols

    def needed_types(self, population: str = "declared") -> pd.DataFrame:
        """The second headline: shares of types, if none and if all without evidence need each.

        The populations are `declared`, `unannotated` and `other`.
        """
        return self._ranges("needed_types", population)

    def as_needed(self, population: str = "declared") -> pd.DataFrame:
        """The same by use, where a type counts again for each callback that has it."""
        return self._ranges("as_needed", population)

    def _ranges(self, name: str, population: str) -> pd.DataFrame:
        shares = self.shares(name, population, [*CATEGORIES, "no_evidence"])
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
        counts = self.counts(name, population).reindex(columns=items, fill_value=0)
        return self.over_time(counts, constant)

    def over_time(self, counts: pd.DataFrame, constant: bool = False) -> pd.DataFrame:
        """The same for any counts with a row for each snapshot."""
        items = list(counts.columns)
        timeline = self.sql(named_query("timeline"))
        if constant:
            founders = timeline[timeline["point"] == timeline["point"].min()]["repository"]
            timeline = timeline[timeline["repository"].isin(founders)]
        snapshots = self.sql(named_query("snapshots")).set_index(["repository", "as_of"])
        counts = counts.join(snapshots["date_is_guess"])
        points = timeline.join(counts, on=["repository", "as_of"]).groupby("point")
        sums = points[items].sum().rename_axis("date")
        return sums.assign(repositories=points.size(), guessed_dates=points["date_is_guess"].sum())
