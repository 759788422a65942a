"""A second reading of the wrappers of parameters, on CPython's ast, for compare_wrappers.py."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass, field

Function = ast.FunctionDef | ast.AsyncFunctionDef | ast.Lambda
Comprehension = ast.ListComp | ast.SetComp | ast.DictComp | ast.GeneratorExp


@dataclass(eq=False)
class Scope:
    node: ast.AST
    parent: "Scope | None"
    nodes: list[ast.AST] = field(default_factory=list)
    """What runs in it. Decorators and defaults belong to the scope around their function."""
    bound: set[str] = field(default_factory=set)
    parameters: set[str] = field(default_factory=set)
    outer: set[str] = field(default_factory=set)

    def chain(self) -> Iterator["Scope"]:
        scope: Scope | None = self
        while scope:
            yield scope
            scope = scope.parent

    def function(self) -> "Scope | None":
        return next((s for s in self.chain() if isinstance(s.node, Function)), None)

    def owner(self, name: str) -> "Scope | None":
        """The scope whose name this is."""
        for scope in self.chain():
            visible = scope is self or not isinstance(scope.node, ast.ClassDef)
            if visible and name in (scope.bound | scope.parameters) - scope.outer:
                return scope
        return None

    def is_name(self, node: ast.AST | None, owner: "Scope", parameter: ast.arg | None) -> bool:
        return (
            parameter is not None
            and isinstance(node, ast.Name)
            and node.id == parameter.arg
            and self.owner(node.id) is owner
        )


@dataclass(frozen=True)
class Wrapper:
    line: int
    name: str
    role: str
    has_wraps: bool
    effects: frozenset[str]

    @property
    def needs(self) -> str:
        effects = self.effects
        if "rewrites" in effects:
            return "more"
        if effects & {"kwargs_only", "supplies_keyword", "takes_keyword"}:
            return "keywords"
        if "args_only" in effects:
            return "variadic"
        if "adds_keyword" in effects:
            return "keywords"
        return "concatenate" if effects else "paramspec"


def scopes_of(statement: ast.stmt) -> list[Scope]:
    scopes = [Scope(ast.Module([], []), None)]

    def visit(node: ast.AST, scope: Scope) -> None:
        scope.nodes.append(node)
        inner, inside = scope, list[ast.AST]()
        match node:
            case ast.Name(ctx=ast.Store()):
                scope.bound.add(node.id)
            case ast.alias():
                scope.bound.add(node.asname or node.name.split(".")[0])
            case ast.ExceptHandler(name=str(name)) | ast.MatchAs(name=str(name)):
                scope.bound.add(name)
            case ast.Global() | ast.Nonlocal():
                scope.outer.update(node.names)
            case ast.FunctionDef() | ast.AsyncFunctionDef() | ast.ClassDef():
                scope.bound.add(node.name)
                inside += node.body
            case ast.Lambda():
                inside.append(node.body)
            case _ if isinstance(node, Comprehension):
                inside += ast.iter_child_nodes(node)
        if inside:
            inner = Scope(node, scope)
            scopes.append(inner)
            if isinstance(node, Function):
                named = ast.iter_child_nodes(node.args)
                inner.parameters = {a.arg for a in named if isinstance(a, ast.arg)}
        own = set(inside)
        for child in ast.iter_child_nodes(node):
            visit(child, inner if child in own else scope)

    visit(statement, scopes[0])
    return scopes


def last_name(node: ast.AST) -> str:
    return node.attr if isinstance(node, ast.Attribute) else getattr(node, "id", "")


def is_method(scope: Scope) -> bool:
    node = scope.node
    return (
        isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef)
        and scope.parent is not None
        and isinstance(scope.parent.node, ast.ClassDef)
        and "staticmethod" not in map(last_name, node.decorator_list)
    )


def parameter_behind(callee: ast.AST, scope: Scope, seen: set[str]) -> tuple[Scope, str] | None:
    """The parameter that a callee is, through locals, casts, awaits and choices."""
    ways: list[ast.expr] = []
    match callee:
        case ast.Name(id=name) if name not in seen:
            owner = scope.owner(name)
            if owner is None or not isinstance(owner.node, Function):
                return None
            if name in owner.parameters:
                starred = {a.arg for a in (owner.node.args.vararg, owner.node.args.kwarg) if a}
                return None if name == "self" or name in starred else (owner, name)
            scope, seen = owner, seen | {name}
            ways = list(values_of(name, owner))
        case ast.Call(args=[_, value]) if last_name(callee.func) == "cast":
            ways = [value]
        case ast.Attribute(attr="__call__") | ast.Await() | ast.NamedExpr():
            ways = [callee.value]
        case ast.BoolOp():
            ways = callee.values if isinstance(callee.op, ast.Or) else callee.values[-1:]
        case ast.IfExp():
            ways = [callee.body, callee.orelse]
    return next(filter(None, (parameter_behind(way, scope, seen) for way in ways)), None)


def values_of(name: str, scope: Scope) -> Iterator[ast.expr]:
    for node in scope.nodes:
        if isinstance(node, ast.Assign | ast.AnnAssign | ast.NamedExpr) and node.value:
            targets = node.targets if isinstance(node, ast.Assign) else [node.target]
            if any(isinstance(t, ast.Name) and t.id == name for t in targets):
                yield node.value


def is_literal(key: ast.AST | None) -> bool:
    return isinstance(key, ast.Constant) and isinstance(key.value, str)


def effects_of_update(call: ast.Call) -> Iterator[str]:
    literal = [keyword.arg is not None for keyword in call.keywords]
    for argument in call.args:
        if isinstance(argument, ast.Dict):
            literal += map(is_literal, argument.keys)
        elif isinstance(argument, ast.Call) and last_name(argument.func) == "dict":
            yield from effects_of_update(argument)
        else:
            literal.append(False)
    yield from ("supplies_keyword" if one else "rewrites" for one in literal)


def changes(wrapper: Scope, header: ast.arguments, within: list[Scope]) -> Iterator[str]:
    """What is done to args and kwargs outside the calls."""
    for scope in within:
        for starred in filter(None, (header.vararg, header.kwarg)):
            if starred.arg in scope.bound and scope.owner(starred.arg) is wrapper:
                yield "rewrites"
        for node in scope.nodes:
            match node:
                case ast.Subscript(ctx=ast.Store() | ast.Del()):
                    if scope.is_name(node.value, wrapper, header.kwarg):
                        deleted = isinstance(node.ctx, ast.Del)
                        effect = "adds_keyword" if deleted else "supplies_keyword"
                        yield effect if is_literal(node.slice) else "rewrites"
                case ast.Call(func=ast.Attribute(value=subject, attr=method)):
                    if not scope.is_name(subject, wrapper, header.kwarg):
                        continue
                    if method in ("pop", "setdefault"):
                        effect = "adds_keyword" if method == "pop" else "supplies_keyword"
                        yield effect if node.args and is_literal(node.args[0]) else "rewrites"
                    elif method == "update":
                        yield from effects_of_update(node)
                    elif method in ("clear", "popitem"):
                        yield "rewrites"


def spread(call: ast.Call, scope: Scope, wrapper: Scope, header: ast.arguments) -> set[str]:
    """Which of a wrapper's own args and kwargs a call passes on."""
    stars = [a.value for a in call.args if isinstance(a, ast.Starred)]
    doubles = [k.value for k in call.keywords if k.arg is None]
    found = {"args" for value in stars if scope.is_name(value, wrapper, header.vararg)}
    return found | {"kwargs" for value in doubles if scope.is_name(value, wrapper, header.kwarg)}


def effects_of_calls(
    wrapper: Scope, header: ast.arguments, runner: bool, calls: list[tuple[ast.Call, Scope]]
) -> Iterator[str]:
    positional = [a.arg for a in header.posonlyargs + header.args]
    leading = set() if runner else set(positional[is_method(wrapper) :])
    keyword_only = {a.arg for a in header.kwonlyargs}
    passed: set[str] = set()
    starred: set[str] = set()

    def own(value: ast.expr, scope: Scope) -> str:
        name = value.id if isinstance(value, ast.Name) and scope.owner(value.id) is wrapper else ""
        passed.add(name)
        return name

    for call, scope in calls:
        own_stars = spread(call, scope, wrapper, header)
        starred |= own_stars
        stars = [i for i, a in enumerate(call.args) if isinstance(a, ast.Starred)]
        spreads = len(stars) + sum(k.arg is None for k in call.keywords)
        if spreads > len(own_stars) or (stars and stars[0] < len(call.args) - 1):
            yield "rewrites"
        for argument in call.args:
            if not isinstance(argument, ast.Starred):
                name = own(argument, scope)
                yield "takes_positional" if name in leading else "supplies_positional"
                if name in keyword_only:
                    yield "takes_keyword"
        for keyword in call.keywords:
            if keyword.arg is not None:
                name = own(keyword.value, scope)
                if name in keyword_only or (name in leading and name == keyword.arg):
                    yield "takes_keyword"
                    continue
                yield "supplies_keyword"
                if name in leading:
                    yield "takes_positional"
    if leading - passed:
        yield "adds_positional"
    if keyword_only - passed:
        yield "adds_keyword"
    if len(starred) == 1:
        yield f"{starred.pop()}_only"


def has_wraps(wrapper: Scope) -> bool:
    def makes(node: ast.AST) -> bool:
        return isinstance(node, ast.Call) and last_name(node.func).lstrip("_") == "wraps"

    node = wrapper.node
    if any(map(makes, getattr(node, "decorator_list", []))):
        return True
    return wrapper.parent is not None and any(
        isinstance(call, ast.Call)
        and (makes(call.func) or last_name(call.func) == "update_wrapper")
        and any(
            first is node or last_name(first) == getattr(node, "name", None)
            for first in call.args[:1] or [k.value for k in call.keywords if k.arg == "wrapper"]
        )
        for call in wrapper.parent.nodes
    )


def wrappers(tree: ast.Module) -> Iterator[Wrapper]:
    for statement in tree.body:
        if any(isinstance(n, ast.arguments) and (n.vararg or n.kwarg) for n in ast.walk(statement)):
            yield from wrappers_in(scopes_of(statement))


def wrappers_in(scopes: list[Scope]) -> Iterator[Wrapper]:
    for wrapper in scopes:
        node = wrapper.node
        if not (isinstance(node, Function) and (node.args.vararg or node.args.kwarg)):
            continue
        within = [scope for scope in scopes if wrapper in scope.chain()]
        calls: dict[tuple[Scope, str], list[tuple[ast.Call, Scope]]] = {}
        for scope in within:
            for call in scope.nodes:
                if isinstance(call, ast.Call) and (
                    scope.function() is wrapper or spread(call, scope, wrapper, node.args)
                ):
                    callback = parameter_behind(call.func, scope, set())
                    if callback and callback[0] in wrapper.chain():
                        calls.setdefault(callback, []).append((call, scope))
        for (owner, name), own in calls.items():
            if any(spread(call, scope, wrapper, node.args) for call, scope in own):
                effects = {
                    *effects_of_calls(wrapper, node.args, owner is wrapper, own),
                    *changes(wrapper, node.args, within),
                }
                role = "runner" if owner is wrapper else "closure"
                yield Wrapper(node.lineno, name, role, has_wraps(wrapper), frozenset(effects))
