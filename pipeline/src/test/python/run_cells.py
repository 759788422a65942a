"""Runs the notebooks of a folder on each given result, without the seconds that a kernel takes."""

import json
import sys
from pathlib import Path

import matplotlib

folder, *results = sys.argv[1:]
sys.path.insert(0, folder)
matplotlib.use("agg")
for result in results:
    for notebook in sorted(Path(folder).glob("*.ipynb")):
        names: dict[str, object] = {}
        for cell in json.loads(notebook.read_text(encoding="utf-8"))["cells"]:
            if cell["cell_type"] == "code":
                exec("".join(cell["source"]), names)
                names["result"] = result
        print("ran", notebook.stem, "on", Path(result).name)
