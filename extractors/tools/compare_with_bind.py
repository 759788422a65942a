#!/usr/bin/env python3
"""Compare fits and compatible with inspect.Signature.bind, on generated signatures."""

import argparse
import itertools
import random
import sys
from inspect import Parameter, Signature

from verdicts import verdicts

NAMES = ("a", "b", "c", "d")
KEYWORDS = [k for n in range(6) for k in itertools.combinations((*NAMES, "other"), n)]
CALLS = list(itertools.product(range(len(NAMES) + 2), KEYWORDS))


def generate(chance: random.Random) -> Signature:
    names = chance.sample(NAMES, len(NAMES)) if chance.random() < 0.3 else NAMES
    count = chance.randint(0, len(NAMES))
    positional = chance.randint(0, count)
    slash, required = chance.randint(0, positional), chance.randint(0, positional)
    parameters = []
    for i, name in enumerate(names[:count]):
        kinds = (Parameter.POSITIONAL_ONLY, Parameter.POSITIONAL_OR_KEYWORD, Parameter.KEYWORD_ONLY)
        optional = i >= required if i < positional else chance.random() < 0.5
        default = 0 if optional else Parameter.empty
        parameters.append(Parameter(name, kinds[(i >= slash) + (i >= positional)], default=default))
    if chance.random() < 0.4:
        parameters.insert(positional, Parameter("args", Parameter.VAR_POSITIONAL, annotation=int))
    if chance.random() < 0.4:
        parameters.append(Parameter("kwargs", Parameter.VAR_KEYWORD, annotation=int))
    return Signature(parameters)


def for_bind(signature: Signature) -> Signature:
    """Unlike a real call, bind is confused by a keyword named as a positional-only parameter."""
    return Signature(
        [
            p.replace(name=f"_{p.name}") if p.kind is Parameter.POSITIONAL_ONLY else p
            for p in signature.parameters.values()
        ]
    )


def binds(signature: Signature, call: tuple[int, tuple[str, ...]]) -> bool:
    try:
        signature.bind(*range(call[0]), **dict.fromkeys(call[1]))
    except TypeError:
        return False
    return True


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pairs", type=int, default=5000)
    parser.add_argument("--seed", type=int, default=677)
    options = parser.parse_args()
    chance = random.Random(options.seed)
    lines: list[str] = []
    expected: dict[int, bool] = {}
    for i in range(options.pairs):
        declared, function = generate(chance), generate(chance)
        wanted, offered = for_bind(declared), for_bind(function)
        allowed = [call for call in CALLS if binds(wanted, call)]
        count, keywords = call = chance.choice(allowed if i % 2 else CALLS)
        arguments = ["0"] * count + [f"{keyword}=0" for keyword in keywords]
        lines += [f"class P{i}(Protocol):", f"    def __call__(self, {str(declared)[1:]}: ..."]
        lines += [f"def f{i}{function}: ..."]
        expected[len(lines)] = binds(wanted, call)
        lines += [f"def take{i}(callback: P{i}): callback({', '.join(arguments)})"]
        expected[len(lines)] = all(binds(offered, call) for call in allowed)
        lines += [f"take{i}(f{i})"]
    found = verdicts(lines)
    faults = [line for line in expected if found.get(line) != expected[line]]
    for line in faults[:10]:
        print(f"expected {expected[line]} for the last of:", *lines[line - 3 : line + 1], sep="\n")
    print(f"{len(expected)} verdicts, {sum(expected.values())} of them true, {len(faults)} differ")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
