"""Reads catalogue.json, where each figure is defined once for reports, dashboard and notebooks."""

import json
from dataclasses import dataclass
from pathlib import Path

# A release has the file beside the notebooks, and a checkout has it among the reports' resources.
_BESIDE = Path(__file__).resolve().with_name("catalogue.json")
_IN_CHECKOUT = _BESIDE.parents[1] / "reports/src/main/resources/org/callablecensus/reports"
_FILE = _BESIDE if _BESIDE.exists() else _IN_CHECKOUT / _BESIDE.name

TEXT = _FILE.read_text(encoding="utf-8")
_CONTENTS = json.loads(TEXT)


@dataclass(frozen=True)
class Figure:
    """A share, or one share for each of several parts.

    The numerator and the denominator list the counts to add up, each as `query/population/item`.
    In these, `{}` stands for a part, such as `complex` or the name of a proposal.
    """

    title: str
    explanation: str
    numerator: list[str]
    denominator: list[str]
    parts: dict[str, str]  # the plain words for each part, by its code
    is_whole: bool  # whether the parts add up to 100%
    since_method: int  # results of an older method did not count it


def words(name: str) -> dict[str, str]:
    """The plain words for each code of one list, such as `needs` or `rules`."""
    return {word["id"]: word["label"].replace("`", "") for word in _CONTENTS["words"][name]}


FIGURES = {
    entry["key"]: Figure(
        entry["title"],
        entry["explanation"].replace("`", ""),
        entry["numerator"],
        entry["denominator"],
        words(entry["parts"]) if "parts" in entry else {},
        entry.get("whole", False),
        entry.get("since_method", 1),
    )
    for entry in _CONTENTS["figures"]
}
