#!/usr/bin/env python3
"""Hide the precise types of real code, and see whether the census infers what their authors wrote.

    extractors/tools/check_blind.py FOLDER...

In a copy of each folder, `Callable[[int], R]` and `Callable[P, R]` become `Callable[..., R]`, and
each callback protocol becomes an alias of `Callable[..., Any]`. A type is then inferred rightly,
inferred wrongly, or left open. To say that any callable will do counts as wrong, since the author
found a type. Two kinds of type are not scored: protocols that only name their parameters, as `def`
makes authors do, and types that one of their own calls does not fit.

It prints each miss and each rule's count, and fails below 85% right or above 4% wrong.
"""

import json
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from pathlib import Path
from typing import Any

Row = dict[str, Any]
CENSUS = str(Path(__file__).resolve().parents[2] / "census")
RANK = ["shorthand", "paramspec", "complex"]
ANSWERS = ["open", "any", *RANK]
ANSWER = {
    None: "open",
    "unconstrained": "any",
    "dynamic": "any",
    "positional": "shorthand",
    "paramspec": "paramspec",
    "variadic": "paramspec",
}
ANSWER["wrapper_keywords"] = "paramspec"  # the most that an author can write for it today
COUNTED = """
    JOIN files USING (repository, as_of, path)
    WHERE NOT (is_stub OR is_vendored OR is_generated OR is_duplicate)
"""
PRECISE = f"""
    SELECT callbacks.* FROM callbacks {COUNTED}
    AND declared IN ('precise', 'protocol') AND NOT is_repeat ORDER BY ALL
"""
LEAST_RIGHT, MOST_WRONG = 0.85, 0.04


def census(*words: object) -> str:
    return subprocess.run(
        [CENSUS, *map(str, words)], check=True, stdout=subprocess.PIPE, text=True
    ).stdout


def query(out: Path, sql: str) -> list[Row]:
    return [
        json.loads(line)
        for line in census("query", out, sql, "--format", "jsonl").split("\n")
        if line
    ]


def parameters(text: str, start: int) -> tuple[int, int]:
    """Where the first argument of the subscript after `start` begins and ends."""
    begin, depth = text.index("[", start) + 1, 0
    for token in re.finditer(r"#.*|[][(),]", text[begin:]):
        if token[0] == "," and depth == 0:
            return begin, begin + token.start()
        depth += (token[0] in "[(") - (token[0] in "])")
    return begin, begin


def hide(file: Path, callables: list[Row], protocols: list[Row]) -> None:
    """Every line keeps its number."""
    text = file.read_text("utf-8-sig", "replace")
    starts = [0, 0, *(m.end() for m in re.finditer("\n", text))]
    edits = [(*parameters(text, starts[r["line"]] + r["col"] - 1), "...") for r in callables]
    edits += [(starts[r["line"]], starts[r["line"]] + 6, "class _Was") for r in protocols]
    done, parts = 0, []
    for begin, end, new in sorted(edits):
        if begin >= done:
            parts += [text[done:begin], new + "\n" * text.count("\n", begin, end)]
            done = end
    aliases = "".join(f"{r['name']} = _typing.Callable[..., _typing.Any]\n" for r in protocols)
    file.write_text(
        "".join(parts) + text[done:] + "\nimport typing as _typing\n" + aliases, "utf-8"
    )


def main(folders: list[Path], scratch: Path) -> int:
    copies = [
        Path(shutil.copytree(folder, scratch / "copies" / folder.name, symlinks=True))
        for folder in folders
    ]
    seen, blind = scratch / "seen", scratch / "blind"
    census("run", *copies, "--out", seen)
    places: dict[tuple[str, str], tuple[list[Row], list[Row]]] = defaultdict(lambda: ([], []))
    for row in query(
        seen, "FROM callables WHERE form NOT IN ('ellipsis', 'bare', 'invalid') AND cell IS NULL"
    ):
        places[row["repository"], row["path"]][0].append(row)
    for row in query(seen, "FROM protocols WHERE col = 1 AND cell IS NULL"):
        places[row["repository"], row["path"]][1].append(row)
    for (repository, path), (callables, protocols) in places.items():
        hide(scratch / "copies" / repository / path, callables, protocols)
    census("run", *copies, "--out", blind)

    def key(row: Row) -> tuple[object, ...]:
        return tuple(row[c] for c in ("repository", "path", "line", "kind", "function", "name"))

    inferred = {
        key(r): r for r in query(blind, "FROM callbacks WHERE declared = 'loose' AND NOT is_repeat")
    }
    only_names = {
        (r["repository"], r["name"])
        for r in query(seen, "FROM protocols WHERE features = ['named']")
    }
    misfits = {
        r["callback_id"] for r in query(seen, "SELECT callback_id FROM call_sites WHERE NOT fits")
    }
    types: dict[object, list[Row]] = defaultdict(list)
    for row in query(seen, PRECISE):
        if (
            key(row) in inferred
            and (row["repository"], (row["declared_as"] or "").rpartition(".")[2]) not in only_names
        ):
            types[
                (row["repository"], row["declared_as"], row["category"])
                if row["declared_as"]
                else key(row)
            ].append(row)
    table: Counter[tuple[str, str]] = Counter()
    rules: dict[str, list[bool]] = defaultdict(list)
    for rows in types.values():
        if misfits.isdisjoint(r["callback_id"] for r in rows):
            got, at = max(
                ((ANSWER.get(inferred[key(r)]["reason"], "complex"), r) for r in rows),
                key=lambda pair: ANSWERS.index(pair[0]),
            )
            why = inferred[key(at)]
            rule = why["rule"] or "no rule"
            table[at["category"], got] += 1
            if got != "open":
                rules[rule].append(got == at["category"])
            if got != at["category"]:
                print(
                    f"{at['repository']}/{at['path']}:{at['line']} {at['name']}:",
                    f"wrote {at['category']}, inferred {got} ({rule})",
                )
    print(
        *(f"{rule:32}{sum(hits):5} of {len(hits)}" for rule, hits in sorted(rules.items())),
        sep="\n",
    )
    print(f"{'wrote':10}" + "".join(f"{got:>11}" for got in ANSWERS))
    for wrote in RANK:
        print(f"{wrote:10}" + "".join(f"{table[wrote, got]:11}" for got in ANSWERS))
    if not table:
        sys.exit("These folders have no precise callback type to hide.")
    total, right = sum(table.values()), sum(table[c, c] for c in RANK)
    left_open = sum(table[c, "open"] for c in RANK)
    wrong = total - right - left_open
    print(
        f"{total} hidden types: {right / total:.1%} right,",
        f"{wrong / total:.1%} wrong, {left_open / total:.1%} open",
    )
    return 0 if right >= LEAST_RIGHT * total and wrong <= MOST_WRONG * total else 1


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as temporary:
        sys.exit(main([Path(word) for word in sys.argv[1:]], Path(temporary)))
