"""Prints the name of each function that the given files call and do not define."""
import ast
import sys
from pathlib import Path

nodes = [node for name in sys.argv[1:] for node in ast.walk(ast.parse(Path(name).read_bytes()))]
defined = {node.name for node in nodes if isinstance(node, (ast.FunctionDef, ast.ClassDef))}
imported = {name.asname or name.name: name.name for node in nodes if isinstance(node, ast.ImportFrom) for name in node.names}
called = {node.func.id for node in nodes if isinstance(node, ast.Call) and isinstance(node.func, ast.Name)}
methods = {node.func.attr for node in nodes if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute)}
print(*sorted(({imported.get(name, name) for name in called} | methods) - defined))
