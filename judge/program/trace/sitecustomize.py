"""The functions that a Python program calls once blocks.py or calls.py has rewritten it."""
import array
import atexit
import builtins
import collections
import os
import sys
import types
from _thread import get_ident

TYPE_CHECKING = False  # importing typing would double the time to start
if TYPE_CHECKING:
    from typing import Any

MOST_EVENTS, COMPARED, HASHED = 1_000_000, 0x800000, 0x810000  # as in tracing.h
SEQUENCES = (str, bytes, bytearray, memoryview, list, tuple, collections.deque)
FOLDER = os.getcwd()

events: dict[int, list[int]] = collections.defaultdict(list)  # by thread
told: set[tuple[int, type, str]] = set()


def block(number: int) -> None:
    of_this_thread = events[get_ident()]
    if len(of_this_thread) < MOST_EVENTS:
        of_this_thread.append(number)


def compared(value: "Any") -> "Any":
    if isinstance(value, SEQUENCES) and len(value) > 1:
        block(COMPARED | len(value) & 0xFFFF)
    return value


def hashed(value: "Any") -> "Any":
    if isinstance(value, SEQUENCES) and len(value) > 1:
        block(HASHED | len(value) & 0xFFFF)
    return value


def full_name(function: "Any") -> str:
    """Such as "str.find" or "re.search". It is "-" for anything but a library's function."""
    name = getattr(function, "__qualname__", None)
    module = getattr(function, "__module__", None)
    owner = getattr(function, "__objclass__", None)
    if isinstance(function, types.BuiltinMethodType) and not isinstance(function.__self__, types.ModuleType):
        classes = function.__self__.__mro__ if isinstance(function.__self__, type) else type(function.__self__).__mro__
        owner = next((base for base in classes if function.__name__ in vars(base)), None)
    if owner is not None:
        module, name = owner.__module__, f"{owner.__qualname__}.{function.__name__}"
    if not isinstance(module, str) or not isinstance(name, str) or hasattr(sys.modules.get(module), "_pedra_own"):
        return "-"
    return name if module == "builtins" else f"{module.lstrip('_')}.{name}"


def seen(site: int, value: "Any") -> "Any":
    key = (site, type(value), getattr(value, "__qualname__", "") if callable(value) else "")
    if key not in told:
        told.add(key)
        with open(os.path.join(FOLDER, ".pedra-calls"), "a") as calls:
            print(site, full_name(value) if callable(value) else "-", file=calls)
    return value


def write_trace() -> None:
    """A trace that was cut short would mislead, so there is none."""
    trace = array.array("I", [event for of_a_thread in events.values() for event in of_a_thread])
    if 0 < len(trace) < MOST_EVENTS:
        with open(os.path.join(FOLDER, ".pedra-trace"), "ab") as file:
            trace.tofile(file)


vars(builtins).update(_pedra_block=block, _pedra_compared=compared, _pedra_hashed=hashed, _pedra_seen=seen)
atexit.register(write_trace)
