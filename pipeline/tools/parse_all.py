"""What a user would write instead of the census: parse and walk every file, on every core.

Usage: parse_all.py ast|libcst FOLDER...
"""

import ast
import importlib
import multiprocessing
import sys
import warnings
from pathlib import Path


def python_files(folder: Path) -> list[Path]:
    return sorted(p for p in folder.rglob("*.py*") if p.suffix in (".py", ".pyi") and p.is_file())


def walk_with_ast(file: Path) -> int:
    warnings.simplefilter("ignore")
    try:
        tree = ast.parse(file.read_bytes())
    except SyntaxError:
        return 0
    return sum(1 for _ in ast.walk(tree))


def walk_with_libcst(file: Path) -> int:
    libcst = importlib.import_module("libcst")
    try:
        libcst.parse_module(file.read_bytes()).visit(libcst.CSTVisitor())
    except (libcst.ParserSyntaxError, RecursionError):
        return 0
    return 1


def main() -> None:
    walk = {"ast": walk_with_ast, "libcst": walk_with_libcst}[sys.argv[1]]
    files = [file for folder in sys.argv[2:] for file in python_files(Path(folder))]
    with multiprocessing.Pool() as pool:
        parsed = sum(map(bool, pool.imap_unordered(walk, files, chunksize=16)))
    print(f"{parsed} of {len(files)} files parsed")


if __name__ == "__main__":
    main()
