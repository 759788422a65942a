"""Opens result folders, and runs the named queries that the reports and the dashboard use."""

import re
import warnings
from pathlib import Path

import catalogue
import duckdb
import pandas as pd
from result_views import create_views

COLOURS = {
    "shorthand": "#0072b2",
    "paramspec": "#e69f00",
    "complex": "#cc79a7",
    "no_evidence": "#999999",
}
CATEGORIES = list(catalogue.words("categories"))
METHOD_VERSION = 4

_BUNDLE = Path(__file__).with_name("queries.sql").read_text(encoding="utf-8")
_PARTS = re.split(r"^-- name: (\w+)\n", _BUNDLE, flags=re.MULTILINE)
_QUERIES: dict[str, str] = dict(zip(_PARTS[1::2], _PARTS[2::2], strict=True))


def named_query(name: str) -> str:
    """The SQL of one named query."""
    return _QUERIES[name]


def _latest(counts: pd.DataFrame) -> pd.DataFrame:
    return counts.groupby("repository").tail(1).droplevel("as_of")


class Census:
    """One result, or several merged. By default the same files count as in `census report`.

    `figure` gives any figure of the catalogue, and `sql` runs a query. In SQL, each table is a view
    of its own name that has every row. The `headline_` views have only the rows behind the figures,
    as in `census query`. The views `needed_types` and `counted_...` have the rows that count in
    every snapshot, and `counted_snapshots.is_latest` marks each repository's latest snapshot.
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
        self._db.execute("SET VARIABLE catalogue = ?", [catalogue.TEXT])
        for name in ["setup", "headlines", "counted_changes"]:
            self._db.execute(named_query(name))
        self._results: dict[str, pd.DataFrame] = {}
        self._snapshots = self.sql(named_query("snapshots")).set_index(["repository", "as_of"])
        methods = self.sql(named_query("methods"))["method_version"]
        if methods.max() < METHOD_VERSION:
            warnings.warn(
                "These results were counted by an older method (snapshots.method_version). They"
                " lack some figures, and the others are not comparable with new ones.",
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

    def figure(self, key: str, parts: list[str] | None = None) -> pd.DataFrame:
        """A figure of the catalogue, in each repository's latest snapshot.

        Each part gets a row with its count `n`, its `total`, the `pooled` share, and the `mean` of
        the repositories' own shares. Name the parts where the catalogue does not list them, as in
        `figure("gain", ["unpack"])`.
        """
        n, total = (_latest(counts) for counts in self.figure_counts(key, parts))
        shares = pd.DataFrame({"n": n.sum(), "total": total.sum()})
        return shares.assign(pooled=shares["n"] / shares["total"], mean=(n / total).mean())

    def figure_counts(
        self, key: str, parts: list[str] | None = None
    ) -> tuple[pd.DataFrame, pd.DataFrame]:
        """A figure's numerators and denominators, by snapshot (rows) and part (columns)."""
        figure = catalogue.FIGURES[key]
        chosen = parts or list(figure.parts) or [key]
        numerators, denominators = (
            pd.DataFrame({part: self._add_up(ids, part) for part in chosen})
            for ids in (figure.numerator, figure.denominator)
        )
        return numerators, denominators

    def _add_up(self, ids: list[str], part: str) -> pd.Series:
        total = pd.Series(0, index=self._snapshots.index)
        for count_id in ids:
            name, population, item = count_id.replace("{}", part).split("/", 2)
            total += self.counts(name, population).get(item, 0)
        return total

    def rows(self, name: str, population: str, item: str) -> pd.DataFrame:
        """Every row of the latest snapshots behind one count of a listing query."""
        self._db.execute(f"CREATE OR REPLACE TEMP VIEW listing AS {named_query(name)}")
        return self.sql(
            """
            SELECT repository, path, cell, line, code, rewrite, citation, permalink
            FROM latest_rows('listing')
            WHERE population = ? AND list_contains(items, ?)
            ORDER BY repository, path, cell, line, col
            """,
            population,
            item,
        )

    def counts(self, name: str, population: str) -> pd.DataFrame:
        """A row for each snapshot and a column for each item. `all` is the usual denominator."""
        counts = self._run(name)
        found = counts[counts["population"] == population]
        sums = found.groupby(["repository", "as_of", "item"])["n"].sum().unstack("item")
        return sums.reindex(self._snapshots.index).fillna(0).astype("int64")

    def _run(self, name: str) -> pd.DataFrame:
        """All the counts of a named query, which runs only once."""
        if name not in self._results:
            query = named_query(name)
            if query.startswith("-- Listing"):
                tally = f"WITH listing AS ({query}) {named_query('tally')}"
                query = f"FROM ({tally}) JOIN counted_snapshots USING (tally_id)"
            columns = "repository, as_of, population, item, n"
            self._results[name] = self.sql(f"SELECT {columns} FROM ({query})")
        return self._results[name]

    def latest(self, name: str, population: str) -> pd.DataFrame:
        """The counts of each repository's latest snapshot."""
        return _latest(self.counts(name, population))

    def shares(self, name: str, population: str, items: list[str], of: str = "all") -> pd.DataFrame:
        """For each item: n, total, the pooled share, and the mean over repositories."""
        counts = self.latest(name, population).reindex(columns=[*items, of], fill_value=0)
        counts = counts[counts[of] > 0]
        shares = pd.DataFrame({"n": counts[items].sum(), "total": counts[of].sum()})
        shares["pooled"] = shares["n"] / shares["total"]
        shares["mean"] = counts[items].div(counts[of], axis="index").mean()
        return shares

    def as_written(self) -> pd.DataFrame:
        """The counts of the figure `written` in each snapshot, with their total in `all`."""
        counts, totals = self.figure_counts("written")
        return counts.assign(all=totals.iloc[:, 0])

    def needed_types(self, population: str = "declared") -> pd.DataFrame:
        """The JSON report's bounds: each share if no unknown type needs it, and if all do.

        The populations are `declared`, `unannotated` and `other`. To quote, use `figure("needed")`.
        """
        return self._ranges("needed_types", population)

    def as_needed(self, population: str = "declared") -> pd.DataFrame:
        """Like `needed_types`, but a type counts again for each callback that has it."""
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
        """Pools any counts that have a row for each snapshot, as `trend` does."""
        items = list(counts.columns)
        timeline = self.sql(named_query("timeline"))
        if constant:
            founders = timeline[timeline["point"] == timeline["point"].min()]["repository"]
            timeline = timeline[timeline["repository"].isin(founders)]
        counts = counts.join(self._snapshots["date_is_guess"])
        points = timeline.join(counts, on=["repository", "as_of"]).groupby("point")
        sums = points[items].sum().rename_axis("date")
        return sums.assign(repositories=points.size(), guessed_dates=points["date_is_guess"].sum())
