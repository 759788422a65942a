#!/usr/bin/env python3
"""Holds the call_sites table against witnesses, and prints each call on which they differ.

    compare_calls.py ROOT WITNESS [ROOT WITNESS ...]

A WITNESS is what calls_by_mypy.py or calls_by_running.py wrote about the folder ROOT. A `callback`
without a row is missed, and a `direct` call with one is wrong. No witness sees every callback, so
a row that none mentions is not thereby right.
"""

import json
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

CENSUS = Path(__file__).resolve().parents[2] / "census"
Place = tuple[str, int, int]


def call_sites(root: str) -> set[Place]:
    with tempfile.TemporaryDirectory() as out:
        subprocess.run([CENSUS, "run", root, "--out", out], check=True, stdout=subprocess.DEVNULL)
        sql = "SELECT path, line, col FROM call_sites"
        rows = subprocess.check_output([CENSUS, "query", out, sql, "--format=jsonl"])
    return {(row["path"], row["line"], row["col"]) for row in map(json.loads, rows.splitlines())}


def compare(root: str, witness: Path) -> Counter[str]:
    ours = call_sites(root)
    calls = [json.loads(line) for line in witness.read_text().splitlines()]
    by_place = {(call["path"], call["line"], call["col"]): call for call in calls}
    counts = Counter(rows=len(ours))
    for place, call in sorted(by_place.items()):
        if call["verdict"] == "callback":
            outcome = "found" if place in ours else "missed"
        else:
            outcome = "wrong" if place in ours else "direct"
        counts[outcome] += 1
        if outcome in ("missed", "wrong"):
            print(f"{outcome} {root}/{':'.join(map(str, place))}: {call['text'][:100]!r}")
    return counts


def main() -> None:
    if len(sys.argv) < 3 or len(sys.argv) % 2 == 0:
        sys.exit(__doc__)
    counts: Counter[str] = Counter()
    for root, witness in zip(sys.argv[1::2], sys.argv[2::2], strict=True):
        counts += compare(root, Path(witness))
    found, callbacks = counts["found"], counts["found"] + counts["missed"]
    print(f"found {found}/{callbacks}, wrong {counts['wrong']}/{counts['rows']}")


if __name__ == "__main__":
    main()
