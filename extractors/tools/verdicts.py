"""Ask the census what it makes of a generated module."""

import json
import subprocess
import tempfile
from pathlib import Path

CENSUS = Path(__file__).resolve().parents[2] / "census"
QUERY = """
    SELECT line, fits AS verdict FROM call_sites
    UNION ALL SELECT line, compatible FROM passed
"""


def verdicts(lines: list[str]) -> dict[int, bool | None]:
    """The value of fits or compatible, by the index of the line that has it."""
    with tempfile.TemporaryDirectory() as folder:
        source, out = Path(folder, "generated.py"), Path(folder, "out")
        source.write_text("\n".join(lines), encoding="utf-8")
        run = [CENSUS, "run", source, "--out", out, "--no-cache", "--strict"]
        subprocess.run(list(map(str, run)), check=True, stdout=subprocess.DEVNULL)
        rows = subprocess.check_output([CENSUS, "query", out, QUERY, "--format", "jsonl"])
    return {row["line"] - 1: row["verdict"] for row in map(json.loads, rows.splitlines())}
