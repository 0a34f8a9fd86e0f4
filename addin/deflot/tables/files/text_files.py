"""CSV and TSV, with whichever separator they have."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import islice, pairwise, zip_longest
from typing import TextIO

import numpy as np

from deflot.exceptions import RefusedError
from deflot.files import MAX_BYTES
from deflot.tables.files.packed_texts import BLOCK
from deflot.tables.files.sheet import Rows, Sheet, check_size

_SEPARATORS = ",;\t|"
_SAMPLE = 200_000
_BLOCK_CHARACTERS = 200_000
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*(?=[\r\n])', re.IGNORECASE)
# How exports keep Excel from dropping a code's zeros.
_GUARDED = re.compile(r'="([^"]*)"')


_Block = tuple[list[int], list[str]]  # Some rows: the length of each, and each column's texts in one.


def _lines(text: str) -> TextIO:
    # A StringIO would take four bytes a character.
    return io.TextIOWrapper(io.BytesIO(text.encode(errors="replace")), "utf-8", newline="")


def _records(lines: Iterable[str], separator: str, strict: bool = False) -> Iterator[list[str]]:
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)


def _separator(text: str, name: str, score: Callable[[Rows], int]) -> str:
    """The one that reveals the most known headers or, failing that, the most cells."""
    start = text[:_SAMPLE]
    present = [each for each in _SEPARATORS if each in start or each == ","]  # A single column has none.
    samples = {each: list(islice(_records(_lines(start), each), 200)) for each in present}
    # Matching very many headers takes seconds, so the limit comes first.
    check_size(name, 1, max(len(row) for rows in samples.values() for row in rows))

    def merit(separator: str) -> tuple[int, int]:
        rows = samples[separator]
        return score(rows), sorted(map(len, rows))[len(rows) // 2]

    return max(present, key=merit) if len(present) > 1 else ","


def _despite_stray_quotes(text: str, separator: str, name: str) -> Iterator[list[str]]:
    sound = 0
    try:
        for row in _records(_lines(text), separator, strict=True):
            yield row
            sound += 1
    except csv.Error:
        # A stray quote does no harm unless it joins lines, and so swallows rows.
        for number, row in enumerate(islice(_records(_lines(text), separator), sound, None), sound + 1):
            if any(separator in cell and ("\n" in cell or "\r" in cell) for cell in row):
                raise RefusedError(
                    f"Row {number:,} of {name} opens a quote that it does not close. Fix it, or export it again."
                ) from None
            yield row


def _in_columns(text: str, separator: str) -> _Block | None:
    """Lines without quotes, cut up as bytes, which makes no string for each cell. None if they differ in length."""
    data = text.encode(errors="replace").replace(b"\r\n", b"\n").removesuffix(b"\n") + b"\n"
    if not separator.isascii() or b"\r" in data:
        return None
    codes = np.frombuffer(data, np.uint8).copy()
    ends = np.flatnonzero((codes == ord(separator)) | (codes == ord("\n"))).astype(np.int32)
    rows = data.count(b"\n")
    width = len(ends) // rows
    if width == 1 or len(ends) != rows * width or (codes[ends[width - 1 :: width]] != ord("\n")).any():
        return None
    lengths = np.diff(ends, prepend=np.int32(-1))  # Each with the byte that ends the cell.
    if (codes[ends - lengths + 1] == ord(" ")).any():  # The csv module drops such spaces.
        return None
    codes[ends] = 0
    # A stable sort by column brings each column's cells together, in their order.
    column_of_cell = np.tile(np.arange(width, dtype=np.min_scalar_type(width)), rows)
    by_column = codes[np.argsort(np.repeat(column_of_cell, lengths), kind="stable")].tobytes()
    bounds = [0, *lengths.reshape(rows, width).sum(axis=0).cumsum().tolist()]
    return [width] * rows, [by_column[start : end - 1].decode() for start, end in pairwise(bounds)]


def _plain_blocks(lines: TextIO, separator: str) -> Iterator[_Block]:
    while text := lines.read(_BLOCK_CHARACTERS) + lines.readline():
        if block := _in_columns(text, separator):
            yield block
        else:
            yield from _blocks(_records(_lines(text), separator))


def _blocks(records: Iterator[list[str]]) -> Iterator[_Block]:
    while rows := list(islice(records, BLOCK)):
        yield list(map(len, rows)), list(map("\0".join, zip_longest(*rows, fillvalue="")))


def _parse(text: str, separator: str, name: str) -> Sheet:
    if '"' in text:
        records = _despite_stray_quotes(text, separator, name)
        if '="' in text:
            records = ([match[1] if (match := _GUARDED.fullmatch(c)) else c for c in row] for row in records)
        first = list(islice(records, BLOCK))
        rest = _blocks(records)
    else:
        lines = _lines(text)
        first = list(_records(islice(lines, BLOCK), separator))
        rest = _plain_blocks(lines, separator)
    blocks: list[_Block] = []
    lengths: list[int] = []
    width = max(map(len, first))
    check_size(name, len(first), width)
    for block in rest:
        blocks.append(block)
        lengths += block[0]
        width = max(width, len(block[1]))
        check_size(name, len(first) + len(lengths), width)
    # A late row may be longer than all before it.
    columns = [[own[n] if n < len(own) else "\0" * (len(rows) - 1) for rows, own in blocks] for n in range(width)]
    return Sheet("", first, columns, lengths, is_text=True)


def _further(pieces: Callable[[], Iterator[str]], separator: str, name: str) -> Iterator[Sheet]:
    texts = (piece.rstrip("\r\n\x1a\0").replace("\0", "\ufffd") for piece in islice(pieces(), 1, None))
    return (_parse(text, separator, name) for text in texts if text)


def read_text(
    text: str, name: str, score: Callable[[Rows], int], pieces: Callable[[], Iterator[str]] | None = None
) -> Sheet:
    """If the file is very long, `pieces` gives all of it, and `text` is the first of them."""
    text = text.rstrip("\r\n\x1a\0")
    if not text.strip():
        raise RefusedError(f"{name} is empty. Save or export it again.")
    if "\0" in text or re.match(r"\s*(<[?!a-zA-Z]|%PDF|\{\s*\"|\[\s*\{)", text):
        raise RefusedError(
            f"{name} is not a table of separated text or a workbook: it may be XML, JSON or PDF. "
            "Open it in a spreadsheet program and save it as .csv or .xlsx."
        )
    if '"' not in text:
        check_size(name, text.count("\n") + 1, 1)
    csv.field_size_limit(MAX_BYTES)
    declared = _DECLARED.match(text)
    separator = declared[1] if declared else _separator(text, name, score)
    sheet = _parse(text[declared.end() :] if declared else text, separator, name)
    return sheet._replace(rest=partial(_further, pieces, separator, name)) if pieces else sheet
