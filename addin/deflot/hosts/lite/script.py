"""The one file that Lite runs: the functions, made from their declarations, and the solver, packed."""

import base64
import bz2
import json
import textwrap
import zlib
from pathlib import Path

import deflot
from deflot.cells.declarations import Declaration
from deflot.cells.functions import FUNCTIONS
from deflot.hosts.lite.shrinking import shrunk

MAX_CHARACTERS = 100_000  # The longest that was seen in a real workbook has 110,000.
REQUIREMENTS = ("numpy", "scipy")
_CARRIED = ("exceptions.py", "wording.py", "model/**/*.py", "cells/*.py")
# The Python interface and what only `solve` and the manual use.
_LEFT = ("model/dated.py", "item.py", "keywords.py", "manual.py", "ordering.py", "plan.py", "trends.py")
_WIDTH = 110
_HEAD = """\
# deflot {version} for xlwings Lite: lot sizing for a vendor and a buyer when part of each run is defective.
#
# Paste all of this into Lite's main.py, and add the lines {requirements} to its requirements.txt.
# Choose Restart in Lite's menu, and trust the workbook if it asks. Then try:
#     =DEFLOT_OPT(12000, 48000, 500, 25, 25, 50, 10, 12, "uniform(0; 4%)")
#
# "deflot new lite" wrote this file, so do not edit it. Its source is the folder addin/deflot of the deflot project.
# The block at the end is that folder's model/ and cells/, without comments, and packed. It uses no network.

import base64
import bz2
import importlib
import sys
import tempfile
from pathlib import Path

from xlwings import arg, func

# Lite makes a real error of these names only, and only if they stand alone.
ERRORS = ("#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!")


def _solver():
    # It is unpacked on the first call, in place of any other version.
    folder = Path(tempfile.gettempdir(), "deflot-lite-{checksum}")
    if str(folder) not in sys.path:
        texts = bz2.decompress(base64.b85decode("".join(PACKED.split()))).decode().split(chr(0))
        for name, source in zip(texts[::2], texts[1::2], strict=True):
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(source, encoding="utf-8")
        for name in [name for name in sys.modules if name.partition(".")[0] == "deflot"]:
            del sys.modules[name]
        sys.path[:] = [str(folder), *(path for path in sys.path if "deflot-lite-" not in path)]
        importlib.invalidate_caches()
    return [importlib.import_module(f"deflot.cells.{{name}}") for name in ("functions", "errors")]


def _arguments(**helps):
    # Without these options, a column would flatten into a row, and an error would look blank.
    def described(function):
        for name, number in helps.items():
            function = arg(name, ndim=2, err_to_str=True, doc=HELP[number])(function)
        return function

    return described


def _call(name, *arguments):
    functions, errors = _solver()

    def for_a_cell(value):
        error = errors.split_marker(value)
        return value if not error else error[0] if error[0] in ERRORS else "#VALUE!"

    answer = functions.FUNCTIONS[name].call(*arguments)
    return [[for_a_cell(value) for value in row] for row in (answer if isinstance(answer, list) else [[answer]])]
"""


def _packed_solver() -> bytes:
    """bzip2 has one implementation, so every machine makes the same bytes."""
    root = Path(deflot.__file__).parent
    files = (file for pattern in _CARRIED for file in root.glob(pattern) if not any(map(file.match, _LEFT)))
    sources = {file.relative_to(root.parent).as_posix(): shrunk(file.read_text("utf-8")) for file in files}
    sources["deflot/__init__.py"] = ""
    return bz2.compress("\0".join(text for pair in sorted(sources.items()) for text in pair).encode())


def _wrapped(opening: str, words: list[str], closing: str) -> str:
    text = f"{opening}{', '.join(words)}{closing}"
    return textwrap.fill(text, _WIDTH, subsequent_indent=" " * 8, break_long_words=False, break_on_hyphens=False)


def _help_texts() -> dict[str, int]:
    """By its text, the place of each argument's help. Most serve several functions."""
    texts = dict.fromkeys(each.help for declaration in FUNCTIONS.values() for each in declaration.arguments)
    return {text: number for number, text in enumerate(texts)}


def _function(declaration: Declaration) -> str:
    name, arguments = declaration.name, declaration.arguments
    parameters = [f"{each.name}=None" if each.optional else each.name for each in arguments]
    helps = _help_texts()
    return "\n".join(
        [
            "@func",
            _wrapped("@_arguments(", [f"{each.name}={helps[each.help]}" for each in arguments], ")"),
            _wrapped(f"def {name.lower()}(", parameters, "):"),
            f'    ""{json.dumps(declaration.help)}""',
            _wrapped("    return _call(", [f'"{name}"', *(each.name for each in arguments)], ")\n"),
        ]
    )


def script() -> str:
    packed = _packed_solver()
    facts = {"version": deflot.__version__, "requirements": " and ".join(REQUIREMENTS)}
    head = _HEAD.format(**facts, checksum=f"{zlib.crc32(packed):08x}")
    text = base64.b85encode(packed).decode()
    lines = "".join(f"{text[start : start + _WIDTH]}\n" for start in range(0, len(text), _WIDTH))
    block = f'PACKED = """\n{lines}"""\n'
    helps = "HELP = [\n" + "".join(f"    {json.dumps(text)},\n" for text in _help_texts()) + "]\n"
    return "\n\n".join([head, helps, *map(_function, FUNCTIONS.values()), block])
