"""Runs the notebooks of a folder on each given result, without the seconds that a kernel takes.

It prints each notebook's own output, the cells of its tables, and a line for each chart.
"""

import ast
import json
import sys
from pathlib import Path

import matplotlib
import matplotlib.pyplot as plt
import pandas as pd


def run_cell(source: str, names: dict[str, object]) -> None:
    """Shows the value of a last expression, as Jupyter does."""
    statements = ast.parse(source).body
    last = statements.pop() if isinstance(statements[-1], ast.Expr) else None
    exec(compile(ast.Module(statements, []), "cell", "exec"), names)
    if isinstance(last, ast.Expr):
        value = eval(compile(ast.Expression(last.value), "cell", "eval"), names)
        if isinstance(value, pd.DataFrame):
            print("table:", *(cell for cell in value.to_numpy().flat if str(cell)))
    for _ in plt.get_fignums():
        print("chart")
    plt.close("all")


folder, *results = sys.argv[1:]
sys.path.insert(0, folder)
matplotlib.use("agg")
for result in results:
    for notebook in sorted(Path(folder).glob("*.ipynb")):
        names: dict[str, object] = {}
        for cell in json.loads(notebook.read_text(encoding="utf-8"))["cells"]:
            if cell["cell_type"] == "code":
                run_cell("".join(cell["source"]), names)
                names["result"] = result
        print("ran", notebook.stem, "on", Path(result).name)
