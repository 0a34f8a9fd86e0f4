"""A very long text file, read from the disk a piece at a time."""

import codecs
from collections.abc import Iterator
from pathlib import Path

from deflot.exceptions import RefusedError
from deflot.tables.files.decoding import decode, encoding_of

LONG_BYTES = 32_000_000
_PIECE = 8_000_000  # Characters.
_LINES_IN_A_CELL = 1_000  # A quote that is still open after so many is a stray one.


def long_encoding(path: Path, stated: str | None) -> tuple[str, str]:
    """The encoding, and what the user should know of it. The first bytes that are no UTF-8 may come late."""
    with path.open("rb") as file:
        if known := encoding_of(file.read(2000), stated):
            return known, ""
        file.seek(0)
        while data := file.read(_PIECE) + file.readline(_PIECE):
            if not data.isascii() and (remark := decode(data, path.name, None)[1]):
                return "cp1252", remark
    return "utf-8", ""


def pieces(path: Path, encoding: str) -> Iterator[str]:
    """Each ends with a whole record."""
    try:
        with path.open(encoding=encoding, newline="") as file:
            while text := file.read(_PIECE) + file.readline():
                is_open = text.count('"') % 2
                for _ in range(_LINES_IN_A_CELL):
                    if not is_open:
                        break
                    line = file.readline()
                    text += line
                    is_open ^= line.count('"') % 2
                yield text.removeprefix(codecs.BOM_UTF8.decode())
    except (UnicodeError, LookupError):
        raise RefusedError(
            f"{path.name} is not all {encoding} text. Check --encoding, or save it as CSV UTF-8."
        ) from None
