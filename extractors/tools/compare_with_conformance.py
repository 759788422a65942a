#!/usr/bin/env python3
"""Compare compatible with callables_subtyping.py from the conformance suite of python/typing.

Each "x: Target = source" there becomes a function with the source's signature, passed to a
parameter of type Target. Errors that we do not report are listed, to be read: each must be
about the types of parameters, which the census does not judge. Needs Python 3.12 or later.
"""

import argparse
import ast
import re
import sys
from pathlib import Path

from verdicts import verdicts


def function_like(annotation: ast.expr, module: ast.Module, name: str) -> list[str]:
    """The lines of a def, or of overloads, with the signature of a callable type."""
    head = annotation.value if isinstance(annotation, ast.Subscript) else annotation
    for node in module.body:
        if isinstance(node, ast.ClassDef) and node.name == ast.unparse(head):
            methods = "\n".join(map(ast.unparse, node.body))
            return re.sub(r"__call__\(self(, )?", f"{name}(", methods).splitlines()
        if isinstance(node, ast.AnnAssign) and ast.unparse(node.target) == ast.unparse(head):
            return function_like(node.value or annotation, module, name)
    match annotation:
        case ast.Subscript(slice=ast.Tuple(elts=[ast.List(elts=types), _])):
            return [f"def {name}({', '.join(f'__{i}' for i in range(len(types)))}): ..."]
    return [f"def {name}(*args: P.args, **kwargs: P.kwargs): ..."]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path)
    lines = parser.parse_args().file.read_text(encoding="utf-8").splitlines()
    module = ast.parse("\n".join(lines))
    cases: dict[int, str] = {}
    for test in (node for node in module.body if isinstance(node, ast.FunctionDef)):
        sources = {arg.arg: arg.annotation for arg in test.args.args}
        for case in (node for node in test.body if isinstance(node, ast.AnnAssign)):
            source = sources[ast.unparse(case.value or case.target)]
            lines += function_like(source or case.annotation, module, f"f{case.lineno}")
            lines += [f"def take{case.lineno}(callback: {ast.unparse(case.annotation)}): ..."]
            cases[len(lines)] = f"line {case.lineno}: {lines[case.lineno - 1].strip()}"
            lines += [f"take{case.lineno}(f{case.lineno})"]
    found = verdicts(lines)
    differing = [line for line, case in cases.items() if found.get(line) != ("# E" not in case)]
    for line in differing:
        print(f"{found.get(line)} for {cases[line]}")
    print(f"{len(cases)} assignments, {len(cases) - len(differing)} verdicts as expected")
    return 0 if cases and all(found.get(line) for line in differing) else 1


if __name__ == "__main__":
    sys.exit(main())
