#!/usr/bin/env python3
"""Holds a result's wrappers of parameters against a second reading, and prints each difference.

    compare_wrappers.py RESULT FOLDER...

RESULT comes from `census run FOLDER... --out RESULT`. Files that this Python cannot parse are left
out on both sides.
"""

import ast
import json
import subprocess
import sys
import warnings
from collections import Counter
from pathlib import Path
from typing import Any

from wrappers_by_ast import Wrapper, wrappers

CENSUS = Path(__file__).resolve().parents[2] / "census"
COLUMNS = ("needs", "effects", "role", "has_wraps")


def query(result: str, sql: str) -> list[dict[str, Any]]:
    rows = subprocess.check_output([CENSUS, "query", result, sql, "--format=jsonl"])
    return [json.loads(line) for line in rows.splitlines()]


def second_reading(file: Path) -> list[Wrapper] | None:
    try:
        return list(wrappers(ast.parse(file.read_bytes())))
    except (SyntaxError, ValueError, RecursionError):
        return None


def compare(file: Path, rows: list[dict[str, Any]]) -> Counter[str]:
    counts: Counter[str] = Counter()
    theirs = second_reading(file)
    if theirs is None:
        return counts
    for wrapper in theirs:
        where = f"{file}:{wrapper.line} {wrapper.name}"
        row = next(
            (r for r in rows if (r["line"], r["name"]) == (wrapper.line, wrapper.name)), None
        )
        if row is None:
            counts["only ast"] += 1
            print(f"{where}: only in the second reading")
            continue
        rows.remove(row)
        counts["both"] += 1
        for column in COLUMNS:
            value = getattr(wrapper, column)
            value = sorted(value) if column == "effects" else value
            counts[column] += row[column] == value
            if row[column] != value:
                print(f"{where}: {column} is {row[column]}, and {value} in the second reading")
    for row in rows:
        counts["only census"] += 1
        print(f"{file}:{row['line']} {row['name']}: only in the census")
    return counts


def main() -> int:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    warnings.simplefilter("ignore")
    result = sys.argv[1]
    folders = {folder.resolve().name: folder for folder in map(Path, sys.argv[2:])}
    files: dict[tuple[str, str], list[dict[str, Any]]] = {}
    for row in query(result, "FROM files WHERE status = 'ok' AND path LIKE '%.py' ORDER BY path"):
        files[row["repository"], row["path"]] = []
    for row in query(result, "FROM wrappers WHERE role <> 'stored' AND path LIKE '%.py'"):
        files[row["repository"], row["path"]].append(row)
    counts: Counter[str] = Counter()
    for (repository, path), rows in files.items():
        if repository in folders:
            counts += compare(folders[repository] / path, rows)
    both = counts["both"]
    either = both + counts["only ast"] + counts["only census"]
    print(f"both readings find {both}/{either}; of those, they agree on", end=" ")
    print(", ".join(f"{column} {counts[column]}" for column in COLUMNS))
    return 0 if both and both >= 0.97 * either and counts["needs"] >= 0.95 * both else 1


if __name__ == "__main__":
    sys.exit(main())
