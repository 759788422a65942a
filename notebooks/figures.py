"""Shows the catalogue's figures as tables, with the shares written as the reports write them."""

import math

import pandas as pd
from catalogue import FIGURES, words
from census import Census

NAMES = words("needs")


def fraction(n: float, total: float, tenths: int | None = None) -> str:
    """Writes `75.0% (150/200)`. Rounding never turns some into none, or into all."""
    if not total:
        return "n/a"
    tenths = math.floor(n / total * 1000 + 0.5) if tenths is None else tenths
    percent = f"{tenths / 10:.1f}"
    if tenths == 0 and n > 0:
        percent = "<0.1"
    elif tenths == 1000 and n < total:
        percent = ">99.9"
    return f"{percent}% ({n:,.0f}/{total:,.0f})"


def fractions(shares: pd.DataFrame) -> pd.Series:
    """Writes the pooled shares of `Census.figure` or `Census.shares` as text."""
    return shares["n"].combine(shares["total"], fraction)


def parts_of_whole(counts: pd.Series) -> pd.Series:
    """Writes shares that add up to 100%: the parts with the largest remainders are rounded up."""
    total = int(counts.sum())
    if not total:
        return counts.map(lambda _: "n/a")
    tenths = {part: 1000 * int(n) // total for part, n in counts.items()}
    by_remainder = sorted(tenths, key=lambda part: -(1000 * int(counts[part]) % total))
    for part in by_remainder[: 1000 - sum(tenths.values())]:
        tenths[part] += 1
    return pd.Series({part: fraction(n, total, tenths[part]) for part, n in counts.items()})


def explain(*keys: str) -> None:
    """Prints what each of these figures counts."""
    for key in keys:
        print(f"{FIGURES[key].title}: {FIGURES[key].explanation}")


def table(census: Census, *keys: str, parts: list[str] | None = None) -> pd.DataFrame:
    """A column for each of these figures of the catalogue, and a row for each part."""
    columns = []
    for key in keys:
        figure, shares = FIGURES[key], census.figure(key, parts)
        is_whole = figure.is_whole and parts is None
        texts = parts_of_whole(shares["n"]) if is_whole else fractions(shares)
        column = texts.rename(index=figure.parts | {key: "Share"}).to_frame(figure.title)
        columns.append(if_counted(census, column, figure.since_method))
    return pd.concat(columns, axis="columns").fillna("")


def headlines(census: Census) -> pd.DataFrame:
    """The shares as written and as needed, and any repository that has over a third of one."""
    shares = table(census, "written", "needed")
    for key in ["written", "needed"]:
        shares[f"Over a third, {FIGURES[key].title.lower()}"] = dominant(census, key)
    return shares.fillna("")


def dominant(census: Census, key: str) -> pd.Series:
    """For each part of a figure, the repository that has over a third of it, if there is one."""
    counts = census.figure_counts(key)[0].groupby("repository").last()
    names = {
        FIGURES[key].parts.get(part, "Share"): f"{own.idxmax()}: {fraction(own.max(), own.sum())}"
        for part, own in counts.items()
        if len(own) > 1 and own.max() * 3 > own.sum()
    }
    return pd.Series(names, dtype="str")


def reasons(census: Census) -> pd.DataFrame:
    """Why the types that are complex as needed are complex."""
    return table(census, "complex_reasons").set_axis(["of complex"], axis="columns")


def proposals(census: Census) -> list[str]:
    """The names of the built-in proposals, and then of the user's own."""
    spelled = census.sql("SELECT DISTINCT proposal FROM spellings ORDER BY ALL")["proposal"]
    return list(dict.fromkeys([*words("proposals"), *spelled]))


def gains(census: Census) -> pd.DataFrame:
    """What each proposal can spell, of the needed types that today's Callable cannot."""
    kinds = {f"gained_{kind}": label for kind, label in words("gain_kinds").items()}
    names = proposals(census)
    gained = {
        name: census.latest("proposal_gain", name).reindex(columns=["gained", *kinds], fill_value=0)
        for name in names
    }
    shown = fractions(census.figure("gain", names)).to_frame("Types it can spell")
    shown["In repositories"] = [(gained[name]["gained"] > 0).sum() for name in names]
    for item, label in kinds.items():
        shown[label] = [gained[name][item].sum() for name in names]
    return if_counted(census, shown, FIGURES["gain"].since_method)


def if_counted(census: Census, shown: pd.DataFrame, since_method: int = 3) -> pd.DataFrame:
    """Marks a table that older methods did not count, so that it cannot be read as zero."""
    methods = census.sql("SELECT method_version FROM counted_snapshots WHERE is_latest")
    older = int((methods["method_version"] < since_method).sum())
    if older and older == len(methods):
        return pd.DataFrame("not counted", index=shown.index, columns=shown.columns)
    return shown.rename_axis(f"not counted in {older} repositories") if older else shown
