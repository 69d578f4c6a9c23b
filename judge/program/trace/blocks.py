"""Rewrites the given files so that they tell of each basic block that they enter.

It works on the syntax tree, since the bytecode changes with each version of Python. It prints each
block's number and its traits, by the bits of `trait` in tracing.h.
"""
import ast
import sys
from pathlib import Path
from typing import Any

LOOPS, SEARCHES, SETS_BITS, MASKS_BITS, MULTIPLIES, READS_LETTERS, TESTS_EQUALITY = 1, 4, 8, 16, 32, 64, 256
SEARCHING = {"find", "rfind", "index", "rindex", "count", "search", "finditer", "findall", "partition"}
HASHING = {"hash", "crc32", "adler32", "md5", "sha1", "sha256", "blake2b", "from_bytes"}
FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.Lambda, ast.ClassDef)
BRANCHING = (ast.If, ast.For, ast.While, ast.Try, ast.Match)


def name_of(node: ast.AST) -> str:
    return node.id if isinstance(node, ast.Name) else node.attr if isinstance(node, ast.Attribute) else ""


def hook(name: str, argument: ast.expr) -> ast.expr:
    return ast.Call(ast.Name("_pedra_" + name, ast.Load()), [argument], [])


def has_a_loop(node: ast.AST, function: str) -> bool:
    """Or a call of the function itself. Those that are defined inside it do not count."""
    return any(
        isinstance(child, (ast.For, ast.While))
        or (isinstance(child, ast.Call) and name_of(child.func) == function)
        or (not isinstance(child, FUNCTIONS) and has_a_loop(child, function))
        for child in ast.iter_child_nodes(node)
    )


def traits_of(node: ast.AST) -> int:
    match node:
        case ast.BinOp(op=ast.BitOr()) | ast.AugAssign(op=ast.BitOr()):
            return SETS_BITS
        case ast.BinOp(op=ast.BitAnd(), right=ast.Constant()) | ast.AugAssign(op=ast.BitAnd(), value=ast.Constant()):
            return 0
        case ast.BinOp(op=ast.BitAnd()) | ast.AugAssign(op=ast.BitAnd()):
            return MASKS_BITS
        case ast.BinOp(op=ast.Mult()) | ast.AugAssign(op=ast.Mult()):
            return MULTIPLIES
        case ast.Compare(ops=[ast.In() | ast.NotIn()]):
            return SEARCHES
        case ast.Compare(ops=[ast.Eq() | ast.NotEq(), *_]):
            return TESTS_EQUALITY
        case ast.Subscript() | ast.Name(id="ord"):
            return READS_LETTERS
        case ast.Attribute(attr=name) if name in SEARCHING:
            return SEARCHES
    return 0


def traits_of_taking(items: ast.expr) -> int:
    return 0 if isinstance(items, ast.Call) and name_of(items.func) == "range" else READS_LETTERS


def hashes(call: ast.Call) -> bool:
    if name_of(call.func) != "sum" or not call.args:
        return name_of(call.func) in HASHING
    return isinstance(call.args[0], ast.Subscript) or "ord" in map(name_of, ast.walk(call))


def count_letters(node: ast.AST) -> None:
    """Has the operands tell their lengths, where a library compares or hashes them."""
    match node:
        case ast.Compare(left=left, comparators=[right]) if isinstance(left, ast.Constant) or isinstance(right, ast.Constant):
            pass
        case ast.Compare(ops=[ast.Eq() | ast.NotEq() | ast.In() | ast.NotIn()]):
            node.left = hook("compared", node.left)
        case ast.Call(func=ast.Attribute(attr="startswith" | "endswith"), args=[first, *_]) if not isinstance(first, ast.Starred):
            node.args[0] = hook("compared", first)
        case ast.Call(args=[first, *_]) if hashes(node) and not isinstance(first, ast.Starred):
            mapped = first if isinstance(first, ast.Call) and name_of(first.func) == "map" and len(first.args) == 2 else None
            arguments, which = (mapped.args, 1) if mapped else (node.args, 0)
            arguments[which] = hook("hashed", arguments[which])


class Rewriter(ast.NodeTransformer):
    """Visits the nodes in the order in which they run, so that the last block is the present one."""

    def __init__(self) -> None:
        self.traits: list[int] = []
        self.loops = False

    def new_block(self, traits: int = 0) -> ast.expr:
        self.traits.append(traits | LOOPS * self.loops)
        return hook("block", ast.Constant(len(self.traits) - 1))

    def expression(self, node: ast.expr, traits: int = 0) -> ast.expr:
        return ast.BoolOp(ast.Or(), [self.new_block(traits), self.visit(node)])

    def statements(self, body: list[ast.stmt], traits: int = 0) -> list[ast.stmt]:
        result: list[ast.stmt] = []
        starts_a_block = True
        for statement in body:
            match statement:
                case ast.Expr(value=ast.Constant()) | ast.ImportFrom(module="__future__"):
                    result.append(statement)  # a docstring and such an import must stay first
                    continue
            if starts_a_block:
                result.append(ast.Expr(self.new_block(traits)))
            result.append(self.visit(statement))
            starts_a_block, traits = isinstance(statement, BRANCHING + FUNCTIONS), 0
        return result

    def visit(self, node: ast.AST) -> Any:
        if traits_of(node):
            self.traits[-1] |= traits_of(node)
        outer = self.loops
        match node:
            case ast.Module() | ast.FunctionDef() | ast.AsyncFunctionDef():
                self.loops = has_a_loop(node, getattr(node, "name", "<module>"))
                node.body = self.statements(node.body)
            case ast.Lambda():
                self.loops = False
                node.body = self.expression(node.body)
            case ast.ListComp() | ast.SetComp() | ast.GeneratorExp() | ast.DictComp():
                self.comprehension(node)
            case _:
                self.branches(node)
        self.loops = outer
        return node

    def comprehension(self, node: ast.ListComp | ast.SetComp | ast.GeneratorExp | ast.DictComp) -> None:
        for loop in node.generators:
            loop.iter = self.visit(loop.iter)
            self.loops = True
            each_item = self.expression(ast.Constant(True), traits_of_taking(loop.iter))
            loop.ifs = [each_item] + [self.visit(test) for test in loop.ifs]
        field = "value" if isinstance(node, ast.DictComp) else "elt"
        item, is_filtered = getattr(node, field), len(node.generators[-1].ifs) > 1
        setattr(node, field, self.expression(item) if is_filtered else self.visit(item))

    def branches(self, node: ast.AST) -> None:
        match node:
            case ast.If() | ast.While():
                node.test = self.expression(node.test) if isinstance(node, ast.While) else self.visit(node.test)
                node.body, node.orelse = self.statements(node.body), self.statements(node.orelse)
            case ast.For():
                node.iter = self.visit(node.iter)
                node.body = self.statements(node.body, traits_of_taking(node.iter))
                node.orelse = self.statements(node.orelse)
            case ast.Try():
                node.body = self.statements(node.body)
                node.handlers = [self.visit(handler) for handler in node.handlers]
                node.orelse, node.finalbody = self.statements(node.orelse), self.statements(node.finalbody)
            case ast.With() | ast.ExceptHandler() | ast.match_case():
                node.body = self.statements(node.body)
            case ast.BoolOp():
                node.values = [self.visit(node.values[0])] + [self.expression(value) for value in node.values[1:]]
            case ast.IfExp():
                node.test = self.visit(node.test)
                node.body, node.orelse = self.expression(node.body), self.expression(node.orelse)
            case ast.AnnAssign():
                node.value = node.value and self.visit(node.value)
            case _:
                self.generic_visit(node)
                count_letters(node)


rewriter = Rewriter()
for path in map(Path, sys.argv[1:]):
    path.write_text(ast.unparse(rewriter.visit(ast.parse(path.read_bytes()))), encoding="utf-8")
for number, bits in enumerate(rewriter.traits):
    print(number, bits)
