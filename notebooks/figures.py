"""Tables that several notebooks show, with shares written as the reports write them."""

import math

import pandas as pd
from census import CATEGORIES, METHOD_VERSION, Census

NAMES = {"shorthand": "shorthand", "paramspec": "ParamSpec or *Ts", "complex": "complex"}
REASONS = ["overloads", "members", "keywords", "defaults", "open_tail", "wrapper_keywords"]


def fraction(n: float, total: float) -> str:
    """Such as `75.0% (150/200)`. Rounding never turns some into none, nor most into all."""
    if not total:
        return "n/a"
    tenths = math.floor(n / total * 1000 + 0.5)
    percent = f"{tenths / 10:.1f}"
    if tenths == 0 and n > 0:
        percent = "<0.1"
    elif tenths == 1000 and n < total:
        percent = ">99.9"
    return f"{percent}% ({n:,.0f}/{total:,.0f})"


def fractions(shares: pd.DataFrame) -> pd.Series:
    """The pooled shares of `Census.shares`, as text."""
    return shares["n"].combine(shares["total"], fraction)


def headlines(census: Census) -> pd.DataFrame:
    """As written and as needed, each with the repository that has over a third of a category."""
    written = census.as_written().groupby("repository").last()
    needed = census.latest("needed_types", "declared").reindex(columns=CATEGORIES, fill_value=0)
    rows = {
        NAMES[category]: {
            "as written": fraction(written[category].sum(), written["all"].sum()),
            "as needed, at least": fraction(row["n"], row["total"]),
            "as needed, at most": fraction(row["n"] + row["no_evidence"], row["total"]),
            "over a third, as written": _dominant(written[category]),
            "over a third, as needed": _dominant(needed[category]),
        }
        for category, row in census.needed_types().iterrows()
    }
    return pd.DataFrame(rows).T


def _dominant(counts: pd.Series) -> str:
    if len(counts) < 2 or counts.max() * 3 <= counts.sum():
        return ""
    return f"{counts.idxmax()}: {fraction(counts.max(), counts.sum())}"


def reasons(census: Census) -> pd.DataFrame:
    """Why the declared types that are complex as needed are so."""
    items = [f"reason_{reason}" for reason in REASONS]
    shares = census.shares("needed_types", "declared", items, of="complex").set_axis(REASONS)
    return if_counted(census, fractions(shares).to_frame("of complex"))


def if_counted(census: Census, table: pd.DataFrame) -> pd.DataFrame:
    """For a table of what older methods did not count, which must not read as zero."""
    methods = census.sql("SELECT method_version FROM counted_snapshots WHERE is_latest")
    older = int((methods["method_version"] < METHOD_VERSION).sum())
    if older == len(methods):
        return pd.DataFrame("not counted", index=table.index, columns=table.columns)
    return table.rename_axis(f"not counted in {older} repositories") if older else table
