#!/usr/bin/env python3
"""Compare our syntax tree with CPython's, for every Python file under some folders.

Names, attributes, subscripts, calls, lambdas, defs, classes and imports must agree. Under
Python 3.12 or later, whose places inside f-strings are exact, so must their lines and columns.
"""

import argparse
import ast
import subprocess
import sys
import tokenize
import warnings
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

MODULE = Path(__file__).resolve().parent.parent
PLACES = sys.version_info >= (3, 12)


def start_outline() -> "subprocess.Popen[str]":
    """Build the Java half and start it."""
    target = MODULE / "target"
    listing = target / "outline.classpath"
    goals = ["test-compile", "dependency:build-classpath", f"-Dmdep.outputFile={listing}"]
    subprocess.run(["mvn", "-B", "-q", "-Dquick", *goals], cwd=MODULE, check=True)
    classpath = f"{target}/classes:{target}/test-classes:{listing.read_text()}"
    command = ["java", "-cp", classpath, "org.callablecensus.extractors.Outline"]
    return subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8"
    )


def parameters(args: ast.arguments) -> str:
    positional = [("POSITIONAL_ONLY", a) for a in args.posonlyargs]
    positional += [("STANDARD", a) for a in args.args]
    required = len(positional) - len(args.defaults)
    parts = [f"{kind}:{a.arg}{'=' * (i >= required)}" for i, (kind, a) in enumerate(positional)]
    parts += [f"VAR_POSITIONAL:{args.vararg.arg}"] if args.vararg else []
    for a, default in zip(args.kwonlyargs, args.kw_defaults, strict=True):
        parts.append(f"KEYWORD_ONLY:{a.arg}{'=' * (default is not None)}")
    parts += [f"VAR_KEYWORD:{args.kwarg.arg}"] if args.kwarg else []
    return ",".join(parts)


def expression(node: ast.expr) -> str | None:
    match node:
        case ast.Name(ctx=ast.Load()):
            return f"name {node.id}"
        case ast.Constant(value=None | True | False):
            return f"name {node.value!r}"
        case ast.Attribute():
            return f"attribute {node.attr}"
        case ast.Subscript():
            return "subscript"
        case ast.Call():
            shape = ["1" if isinstance(a, ast.Starred) else "0" for a in node.args]
            return "call " + ",".join(sorted(shape + [k.arg or "2" for k in node.keywords]))
        case ast.Lambda():
            return f"lambda {parameters(node.args)}"
    return None


def outline(tree: ast.AST, lines: list[str]) -> Iterator[str]:
    """The nodes that we keep. Of a pattern we keep none."""

    def at(line: int | None, offset: int | None) -> str:
        return f"{line}:{len(lines[(line or 1) - 1].encode()[:offset].decode()) + 1}" * PLACES

    waiting = [tree]
    while waiting:
        node = waiting.pop()
        waiting += [n for n in ast.iter_child_nodes(node) if not isinstance(n, ast.pattern)]
        if isinstance(node, ast.expr) and (what := expression(node)):
            start, end = at(node.lineno, node.col_offset), at(node.end_lineno, node.end_col_offset)
            yield f"{what} @{start}-{end}"
        elif isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef):
            yield f"def {node.name} {parameters(node.args)}"
        elif isinstance(node, ast.ClassDef):
            yield f"class {node.name} @{at(node.lineno, node.col_offset)}"
        elif isinstance(node, ast.ImportFrom):
            for name in node.names:
                alias = name.asname or name.name
                yield f"from {node.level} {node.module or ''} {name.name} {alias}"
        elif isinstance(node, ast.Import):
            yield from (f"import {name.name}" for name in node.names)


def cpython_nodes(path: Path) -> list[str] | None:
    """None if this Python cannot parse the file."""
    try:
        with tokenize.open(path) as file:
            text = file.read()
        return list(outline(ast.parse(text), text.split("\n")))
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return None


def count(nodes: list[str]) -> Counter[str]:
    return Counter(node if PLACES else node.split(" @")[0] for node in nodes)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path)
    folders = parser.parse_args().folders
    paths = sorted(p for f in folders for p in f.rglob("*.py*") if p.suffix in (".py", ".pyi"))
    warnings.simplefilter("ignore")
    files = nodes = faults = 0
    with start_outline() as java:
        assert java.stdin and java.stdout
        for path in filter(Path.is_file, paths):
            print(path, file=java.stdin, flush=True)
            expected = cpython_nodes(path)
            status, *found = java.stdout.readline().rstrip("\n").split("\t")
            if expected is None:
                continue
            files, nodes = files + 1, nodes + len(expected)
            ours, theirs = count(found), count(expected)
            if status != "ok" or ours != theirs:
                faults += 1
                print(f"{path}: {status}")
                print("  only ours:", list(ours - theirs)[:3])
                print("  only CPython's:", list(theirs - ours)[:3])
    print(f"{files} files that CPython parses, {nodes} nodes, {faults} files differ")
    return 1 if faults or not files else 0


if __name__ == "__main__":
    sys.exit(main())
