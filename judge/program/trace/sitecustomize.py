"""Does for a Python program what recorder.c does for C, and describes each block that runs.

A line of .pedra-blocks is a block's number and its traits, by the bits of `Trait` in tracing.h.
"""
import array
import atexit
import dis
import itertools
import os
import sys
import threading
import zlib
from types import CodeType, FrameType
from typing import Any

LOOPS, COMPARES, SEARCHES, SETS_BITS, MASKS_BITS = 1, 2, 4, 8, 16
MOST_EVENTS = 200_000
SEARCHING = {"find", "rfind", "index", "rindex", "count", "search", "finditer", "findall", "partition"}
FOLDER = os.getcwd()

events = array.array("I")
traits: dict[int, int] = {}
blocks: dict[tuple[str, CodeType], dict[int, int]] = {}  # the number of the block that starts at each offset
threads = itertools.count()
thread_of = threading.local()


def traits_of(step: dis.Instruction, code: CodeType) -> int:
    name = step.argval if step.opname in ("LOAD_METHOD", "LOAD_ATTR") else ""
    operator = step.argrepr.rstrip("=") if step.opname == "BINARY_OP" else step.opname.partition("_")[2]
    # A window that is hashed is not compared.
    slices = step.opname in ("BUILD_SLICE", "BINARY_SLICE") and "hash" not in code.co_names
    return (
        COMPARES * (slices or name in ("startswith", "endswith"))
        | SEARCHES * (step.opname == "CONTAINS_OP" or name in SEARCHING)
        | SETS_BITS * (operator in ("|", "OR"))
        | MASKS_BITS * (operator in ("&", "AND"))
    )


def blocks_of(code: CodeType) -> dict[int, int]:
    steps = [step for step in dis.get_instructions(code) if step.opname not in ("RESUME", "EXTENDED_ARG", "MAKE_CELL", "COPY_FREE_VARS")]
    jumps = [step for step in steps if step.opcode in dis.hasjrel + dis.hasjabs]
    loops = any(step.argval <= step.offset for step in jumps) or code.co_name in code.co_names + code.co_freevars
    starts: dict[int, int] = {}
    number, follows_a_jump = 0, True
    for step in steps:
        if follows_a_jump or step.is_jump_target:
            place = f"{code.co_filename} {code.co_firstlineno} {code.co_name} {step.offset}"
            number = starts[step.offset] = zlib.crc32(place.encode(errors="replace")) & 0xFFFFFF
            traits[number] = LOOPS * loops
        traits[number] |= traits_of(step, code)
        follows_a_jump = step.opcode in dis.hasjrel + dis.hasjabs
    return starts


def on_call(frame: FrameType, _event: str, _value: Any) -> Any:
    code = frame.f_code
    if code.co_filename.startswith(("<", sys.base_prefix + "/lib")) or code.co_filename == __file__:
        return None
    key = (code.co_filename, code)
    starts = blocks.get(key) or blocks.setdefault(key, blocks_of(code))
    if not hasattr(thread_of, "tag"):
        thread_of.tag = next(threads) % 256 << 24
    tag = thread_of.tag

    def on_step(running: FrameType, event: str, _value: Any) -> Any:
        if event == "opcode" and running.f_lasti in starts:
            events.append(tag | starts[running.f_lasti])
        return on_step if len(events) < MOST_EVENTS else None

    frame.f_trace_lines, frame.f_trace_opcodes = False, True
    return on_step


def finish() -> None:
    sys.settrace(None)
    if len(events) < MOST_EVENTS:
        with open(os.path.join(FOLDER, ".pedra-trace"), "wb") as trace:
            events.tofile(trace)
        with open(os.path.join(FOLDER, ".pedra-blocks"), "w") as table:
            table.writelines(f"{number} {bits}\n" for number, bits in traits.items())


atexit.register(finish)
sys._getframe().f_trace_opcodes = True  # Python 3.12 needs this before tracing starts
threading.settrace(on_call)
sys.settrace(on_call)
