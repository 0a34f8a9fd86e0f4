"""A column of numbers written as text, read in bulk.

Texts that differ only in their digits read alike, so each such shape is examined once.
"""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache

import numpy as np
import orjson

from deflot.cells.number_text import Reading, read_number
from deflot.model.arrays import Floats, Mask, Positions, distinct
from deflot.tables.files.packed_texts import joined

MARKS = ("point", "comma")
_LONGEST_PLAIN = 32
_ONES = bytes.maketrans(b"0123456789\1", b"11111111110")


def _plain_shapes(data: bytes) -> tuple[list[bytes], Positions] | None:
    """For short texts of digits with at most one point, whose shape follows from three small numbers."""
    if data.translate(None, b"0123456789.\0"):
        return None
    codes = np.frombuffer(b"\0" + data + b"\0", np.uint8)
    marks = np.flatnonzero(codes < ord("0"))  # The points, and the ends of the texts.
    is_end = codes[marks] == 0
    if not (is_end[1:] | is_end[:-1]).all():
        return None
    end_marks = np.flatnonzero(is_end)
    starts = marks[end_marks[:-1]] + 1
    lengths = marks[end_marks[1:]] - starts
    before_point = marks[end_marks[:-1] + 1] - starts
    if lengths.max() >= _LONGEST_PLAIN:
        return None
    keys = (lengths * _LONGEST_PLAIN + before_point) * 2 + (codes[starts] == ord("0"))
    example = np.full(keys.max() + 1, -1)
    example[keys] = np.arange(len(keys))
    texts = [codes[starts[index] :][: lengths[index]].tobytes() for index in example[example >= 0]]
    return list(map(_shape, texts)), (np.cumsum(example >= 0) - 1)[keys]


def _shape(data: bytes) -> bytes:
    """Every digit becomes 1, but for a leading 0: that of 0.125 shows that the point is no thousands mark."""
    codes = np.frombuffer(b"\0" + data, np.uint8).copy()
    follows_digit = (codes[:-1] >= ord("0")) & (codes[:-1] <= ord("9"))
    codes[1:][(codes[1:] == ord("0")) & ~follows_digit] = 1
    return codes[1:].tobytes().translate(_ONES)


def _shapes(data: bytes, count: int) -> tuple[list[bytes], Positions]:
    """The shapes of so many texts, and each text's place among them."""
    return (_plain_shapes(data) if count else None) or distinct(_shape(data).split(b"\0")[:count])


def meaning(reading: Reading, mark: str) -> float | None:
    return reading.with_point if mark == "point" else reading.with_comma


def _stripped(data: bytes, mark: str) -> bytes:
    """Without all that `float` cannot take."""
    kept = b"\0-0123456789eE%" + (b"." if mark == "point" else b",")
    data = data.translate(bytes.maketrans(b",", b"."), bytes(set(range(256)) - set(kept)))
    return data.replace(b"%", b"e-2")


def _strips_well(shape: bytes, value: float, mark: str) -> bool:
    try:
        return float(_stripped(shape, mark)) == value
    except ValueError:
        return False


class TextNumbers:
    def __init__(self, texts: Sequence[str]) -> None:
        self.texts = texts
        whole = joined(texts)
        if "\1" in whole or whole.count("\0") != len(texts) - 1:
            whole = "\0".join(re.sub("[\0\1]", "?", text) for text in texts)
        self._data = whole.encode(errors="replace")
        self._shapes, shape_of = _shapes(self._data, len(texts))
        self._shape_of = shape_of.astype(np.int32)
        self._counts = np.bincount(shape_of).tolist()
        self.readings = [read_number(shape.decode()) for shape in self._shapes]
        blank = [not shape.decode().strip() for shape in self._shapes]
        self.blank: Mask = np.array(blank, dtype=bool)[self._shape_of]

    def where(self, test: Callable[[Reading], bool]) -> Mask:
        mask: Mask = np.array(list(map(test, self.readings)), dtype=bool)[self._shape_of]
        return mask

    def votes(self) -> Counter[str]:
        """For each decimal mark, how many texts are numbers only with that one."""
        votes: Counter[str] = Counter()
        for reading, count in zip(self.readings, self._counts, strict=True):
            possible = [mark for mark in MARKS if meaning(reading, mark) is not None]
            if len(possible) == 1:
                votes[possible[0]] += count
        return votes

    def values(self, mark: str) -> Floats:
        """NaN where a text is no number with this decimal mark."""
        meanings = [meaning(reading, mark) for reading in self.readings]
        pairs = zip(self._shapes, meanings, strict=True)
        quick = np.array([value is not None and _strips_well(shape, value, mark) for shape, value in pairs], dtype=bool)
        slow = np.array([value is not None for value in meanings], dtype=bool) & ~quick
        stripped = _stripped(self._data, mark)
        if quick.all():
            with suppress(orjson.JSONDecodeError):  # It is the fastest reader, but takes neither 007 nor .5.
                return np.array(orjson.loads(b"[%b]" % stripped.replace(b"\0", b",")), float)
        parts = stripped.split(b"\0")
        index = np.flatnonzero(quick[self._shape_of])
        values = np.full(len(self.texts), np.nan)
        values[index] = np.fromiter(map(float, map(parts.__getitem__, index.tolist())), float, len(index))
        read = cache(read_number)
        for i in np.flatnonzero(slow[self._shape_of]).tolist():
            values[i] = meaning(read(self.texts[i]), mark)
        return values
