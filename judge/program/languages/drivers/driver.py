"""Calls a student's function: driver.py FILE FUNCTION RESULT_KIND PARAMETER_KIND...

The file's statements are run one by one, but for those that read input or try the function out.
"""
import __future__
import ast
import os
import sys
import types

TYPE_CHECKING = False  # importing typing would double the time to start
if TYPE_CHECKING:
    from typing import Any, Iterator

NO_SUCH_FUNCTION = 99
SMALL_INPUT = 200  # what the function prints is kept only up to this size
DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)

path, name, result_kind, *parameter_kinds = sys.argv[1:]
failures: dict[str, BaseException] = {}  # by each name that the statement should have given a value


def called_in(node: ast.AST, methods: set[str]) -> set[str]:
    callees = [child.func for child in ast.walk(node) if isinstance(child, ast.Call)]
    return {callee.id for callee in callees if isinstance(callee, ast.Name)} | {
        callee.attr for callee in callees if isinstance(callee, ast.Attribute) and callee.attr in methods
    }


def without_the_script(body: list[ast.stmt]) -> list[ast.stmt]:
    classes = [statement for statement in body if isinstance(statement, ast.ClassDef)]
    methods = {member.name for one in classes for member in one.body if isinstance(member, DEFINITIONS)} & {name}
    calls = {statement: called_in(statement, methods) for statement in body}
    functions = [statement for statement in body if isinstance(statement, ast.FunctionDef)]
    shunned = {name, "input"}
    while more := {function.name for function in functions if calls[function] & shunned} - shunned:
        shunned |= more
    return [statement for statement in body if isinstance(statement, DEFINITIONS) or not calls[statement] & shunned]


def load() -> "dict[str, Any]":
    module = types.ModuleType(os.path.basename(path).removesuffix(".py").replace("__main__", "main"))
    module.__file__ = os.path.abspath(path)
    sys.modules.setdefault(module.__name__, module)
    sys.path[0] = os.getcwd()
    sys.path.append(os.path.dirname(os.getcwd()))  # for a file of a package
    sys.argv = [path]
    with open(path, "rb") as source:
        body = ast.parse(source.read(), path).body
    for statement in without_the_script(body):
        # Annotations are not evaluated, so List[int] needs no import.
        code = compile(ast.Module([statement], []), path, "exec", __future__.annotations.compiler_flag)
        try:
            exec(code, vars(module))
        except BaseException as error:
            failures.update(dict.fromkeys(code.co_names, error))
    return vars(module)


def finder_in(names: "dict[str, Any]") -> "Any":
    """Gives the function. A method comes from a new object each time."""
    function = names.get(name)
    if callable(function) and not isinstance(function, type):
        return lambda: function
    owners = [one for one in names.values() if isinstance(one, type) and one.__module__ == names["__name__"]]
    for owner in sorted(owners, key=lambda one: one.__name__ != "Solution"):
        method = getattr(owner, name, None)
        if callable(method):
            needs_no_object = isinstance(method, types.FunctionType) and takes(method, len(parameter_kinds))
            if needs_no_object and method.__code__.co_varnames[0] != "self":
                return lambda: method
            return lambda: getattr(owner(), name)
    return None


def takes(function: "Any", count: int) -> bool:
    if isinstance(function, types.MethodType):
        return takes(function.__func__, count + 1)
    if not isinstance(function, types.FunctionType) or function.__code__.co_flags & 4:  # *arguments
        return True
    return 0 <= function.__code__.co_argcount - count <= len(function.__defaults__ or ())


def argument(kind: str, lines: "Iterator[str]") -> "Any":
    line = next(lines)
    if kind == "strings":
        return [next(lines) for _ in range(int(line))]
    return int(line) if kind == "number" else line


def number(value: "Any") -> str:
    is_whole = hasattr(value, "__index__") or (isinstance(value, float) and value.is_integer())
    return str(int(value)) if is_whole else other(value)


def other(value: "Any") -> str:
    return f"{ascii(value)[:200]} ({type(value).__name__})" if value is not None else "None"


def shown(value: "Any") -> str:
    if result_kind == "number":
        return number(value)
    if result_kind == "bool":
        return {"0": "false", "1": "true"}.get(number(value), other(value))
    if result_kind == "string":
        return f'"{value}"' if isinstance(value, str) else other(value)
    if isinstance(value, (str, dict, set)) or not hasattr(value, "__iter__"):
        return other(value)
    numbers = [str(item) if type(item) is int else number(item) for item in value]
    return ("\n" if result_kind == "column" else " ").join(numbers) or "[]"


def without_the_driver(error: BaseException) -> BaseException:
    """A name that is missing is explained by the statement that failed to define it."""
    if isinstance(error, NameError):
        error = failures.get(getattr(error, "name", ""), error)
    trace = error.__traceback__
    while trace and trace.tb_frame.f_globals is globals():
        trace = trace.tb_next
    return error.with_traceback(trace)


def main() -> None:
    screen, nowhere = (sys.stdout, sys.stderr), open(os.devnull, "w")
    sys.stdout = sys.stderr = nowhere
    if "PEDRA_ONLY_LOOK" in os.environ:
        find = finder_in(load())
        os._exit(0 if name in failures or (find and takes(find(), len(parameter_kinds))) else NO_SUCH_FUNCTION)
    with open("pedra-calls.txt", encoding="utf-8", newline="\n") as calls, open("pedra-results.txt", "w", encoding="utf-8") as results:
        try:
            is_small = os.path.getsize(calls.name) <= SMALL_INPUT
            find = finder_in(load())
            if not find:
                raise failures[name]
            sys.stdout, sys.stderr = screen if is_small else (nowhere, nowhere)
            lines = (line[:-1] for line in calls)
            while arguments := next_arguments(lines):
                results.write(shown(find()(*arguments)) + "\n")
        except Exception as error:
            sys.stderr = screen[1]
            cause = without_the_driver(error)
            sys.excepthook(type(cause), cause, cause.__traceback__)
            sys.exit(1)


def next_arguments(lines: "Iterator[str]") -> "list[Any]":
    try:
        return [argument(kind, lines) for kind in parameter_kinds]
    except StopIteration:
        return []


main()
