"""Prints each place where the given files may use a library's function, as "line file name".

`file` counts the arguments from 0. The name is a full one, such as "re.search", if the imports tell
it. Otherwise it starts with "?", and the files are rewritten so that a run tells what it is.
"""
import ast
import builtins
import sys
from pathlib import Path
from typing import Any

paths = [Path(name) for name in sys.argv[1:]]
trees = [ast.parse(path.read_bytes()) for path in paths]
own_modules = {part.removesuffix(".py") for path in paths for part in path.parts}
sites: list[str] = []


def bound_in(tree: ast.AST) -> set[str]:
    """The names that are given a value by anything but an import."""
    names = set()
    for node in ast.walk(tree):
        match node:
            case ast.Name(id=name, ctx=ast.Store()) | ast.arg(arg=name):
                names.add(name)
            case ast.FunctionDef(name=name) | ast.AsyncFunctionDef(name=name) | ast.ClassDef(name=name):
                names.add(name)
    return names


def imports_in(tree: ast.AST) -> dict[str, set[str]]:
    """What each imported name may stand for. A meaning is empty if it is the program's own."""
    meanings: dict[str, set[str]] = {}
    for node in ast.walk(tree):
        for alias in node.names if isinstance(node, (ast.Import, ast.ImportFrom)) else []:
            if isinstance(node, ast.ImportFrom):
                name, meaning = alias.asname or alias.name, "" if node.level else f"{node.module}.{alias.name}"
            else:
                name = alias.asname or alias.name.partition(".")[0]
                meaning = alias.name if alias.asname else name
            meanings.setdefault(name, set()).add("" if meaning.partition(".")[0] in own_modules else meaning)
    return meanings


own_names = {name for tree in trees for name in bound_in(tree)}
own_attributes = own_names | {
    node.attr for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store)
}


class Resolver(ast.NodeTransformer):
    def __init__(self, file: int) -> None:
        self.file = file
        self.bound = bound_in(trees[file])
        self.imports = imports_in(trees[file])

    def full_name(self, node: ast.expr) -> str:
        """Empty unless it can mean only one thing, which is a library's."""
        if isinstance(node, ast.Attribute):
            owner = self.full_name(node.value)
            return owner and f"{owner}.{node.attr}"
        if not isinstance(node, ast.Name) or node.id in self.bound:
            return ""
        if node.id in self.imports:
            return min(self.imports[node.id]) if len(self.imports[node.id]) == 1 else ""
        return node.id if hasattr(builtins, node.id) and "*" not in self.imports else ""

    def use(self, node: ast.expr) -> Any:
        name = self.full_name(node)
        if name:
            sites.append(f"{node.lineno} {self.file} {name}")
            return node
        self.generic_visit(node)
        word = node.attr if isinstance(node, ast.Attribute) else ""
        if isinstance(node, ast.Name) and (node.id not in own_names or node.id in self.imports):
            word = max(self.imports.get(node.id, {node.id})).rpartition(".")[2]
        sites.append(f"{node.lineno} {self.file} ?{word}")
        return ast.Call(ast.Name("_pedra_seen", ast.Load()), [ast.Constant(len(sites) - 1), node], [])

    def visit(self, node: ast.AST) -> Any:
        match node:
            case ast.Call():
                node.func = self.use(node.func)
                node.args = [self.visit(argument) for argument in node.args]
                node.keywords = [self.visit(keyword) for keyword in node.keywords]
            # A function may be handed to another, such as map(), that calls it.
            case ast.Attribute(ctx=ast.Load()) if self.full_name(node) or node.attr not in own_attributes:
                return self.use(node)
            case ast.Name(ctx=ast.Load()) if node.id in self.imports and self.full_name(node):
                return self.use(node)
            case ast.AnnAssign():
                node.value = node.value and self.visit(node.value)
            case ast.pattern() | ast.arg():
                pass
            case _:
                self.generic_visit(node)
        return node


def must_stay_first(statement: ast.stmt) -> bool:
    return isinstance(statement, ast.ImportFrom) and statement.module == "__future__"


for file, tree in enumerate(trees):
    Resolver(file).visit(tree)
    start = max((i + 1 for i, statement in enumerate(tree.body) if must_stay_first(statement)), default=0)
    tree.body[start:start] = ast.parse("_pedra_own = True").body
    paths[file].write_text(ast.unparse(tree), encoding="utf-8")
print(*sites, sep="\n")
