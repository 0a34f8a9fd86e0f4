"""Turning Python arguments into arrays, and working through arrays in cache-sized pieces."""

import contextvars
import math
import os
import sys
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from itertools import count
from numbers import Real
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from deflot.exceptions import InputError, UnreadableError

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]
Positions = NDArray[np.intp]
Index = Positions | Mask | slice
Shape = tuple[int, ...]
Figure = float | Floats  # A plain number for one item, and an array for many.
Count = int | NDArray[np.int64]
Entry = TypeVar("Entry", bound=Hashable)
Part = TypeVar("Part")
Outcome = TypeVar("Outcome")
Record = TypeVar("Record", bound=tuple[Any, ...])

# Temporaries of this length stay in the processor's cache.
CHUNK = 12_000
# numpy lets other threads run during each step. That pays only for long steps, and so for many items.
_THREADED_FROM = 4 * CHUNK
_THREADED_CHUNK = 3 * CHUNK
_THREADS = 1 if sys.platform == "emscripten" else min(os.cpu_count() or 1, 4)  # Pyodide has no threads.


def chunks(size: int, length: int = CHUNK) -> Iterator[slice]:
    return (slice(start, start + length) for start in range(0, size, length))


def in_parallel(work: Callable[[Part], Outcome], parts: Sequence[Part], items: int) -> list[Outcome]:
    """Each part's outcome, in order. `items` is the length of the arrays that the parts work on, in all."""
    if items < _THREADED_FROM or _THREADS == 1 or len(parts) < 2:
        return [work(part) for part in parts]
    from concurrent.futures import ThreadPoolExecutor

    context = contextvars.copy_context()  # It holds numpy's errstate, which a new thread would lack.
    with ThreadPoolExecutor(_THREADS) as pool:
        return list(pool.map(lambda part: context.copy().run(work, part), parts))


def in_chunks(function: Callable[..., tuple[NDArray[Any], ...]], *arrays: Floats) -> tuple[NDArray[Any], ...]:
    """Apply an elementwise function of flat arrays piece by piece."""
    size = len(arrays[0])
    if size <= CHUNK:
        return function(*arrays)
    samples = function(*(array[:1] for array in arrays))
    outputs = tuple(np.empty(size, sample.dtype) for sample in samples)

    def fill(part: slice) -> None:
        pieces = function(*(array[part] for array in arrays))
        for output, piece in zip(outputs, pieces, strict=True):
            output[part] = piece

    in_parallel(fill, list(chunks(size, _THREADED_CHUNK)), size)
    return outputs


def taken(record: Record, index: Index) -> Record:
    """A named tuple of arrays, for some of its items. A part may be None, or such a tuple itself."""

    def part_of(values: Any) -> Any:
        if isinstance(values, tuple):
            return taken(values, index)
        return None if values is None else values[index]

    return type(record)(*map(part_of, record))


def overwritten(record: Record, index: Index, other: Record) -> Record:
    """A copy of a named tuple of arrays, with `other`'s entries at `index`. Both must have the same parts."""

    def part_of(values: Any, new: Any) -> Any:
        if values is None:
            return None
        if isinstance(values, tuple):
            return overwritten(values, index, new)
        values = values.copy()
        values[index] = new
        return values

    return type(record)(*map(part_of, record, other))


def concatenated(records: Sequence[Record]) -> Record:
    """Named tuples of arrays, one after the other. All must have the same parts."""

    def part_of(*pieces: Any) -> Any:
        if isinstance(pieces[0], tuple):
            return concatenated(pieces)
        return None if pieces[0] is None else np.concatenate(pieces)

    return type(records[0])(*map(part_of, *records))


def is_number(value: object) -> bool:
    from_decimal = type(value).__name__ == "Decimal"
    return (isinstance(value, Real) or from_decimal) and not isinstance(value, bool)


def is_blank(value: object) -> bool:
    """An empty cell: None, or text that shows nothing."""
    return value is None or (isinstance(value, str) and not value.strip())


def is_missing(value: object) -> bool:
    """A blank, or the NaN or NA by which numpy and pandas mark one. In a cell, NaN is a bad number instead."""
    is_nan = isinstance(value, float) and math.isnan(value)
    return is_blank(value) or is_nan or type(value).__name__ == "NAType"


def distinct(entries: Sequence[Entry]) -> tuple[list[Entry], Positions]:
    """The values in the order in which they first appear, and each entry's place among them."""
    places = defaultdict[Entry, int](count().__next__)
    found = np.fromiter(map(places.__getitem__, entries), np.intp, len(entries))
    return list(places), found


def members(owner: Positions, count: int, by: np.ndarray | None = None) -> list[Positions]:
    """The places of each group's entries, in order of `by` if that is given. The owner -1 is no group."""
    order = np.argsort(owner, kind="stable") if by is None else np.lexsort((by, owner))
    return np.split(order, np.searchsorted(owner[order], np.arange(count)))[1:]


def distinct_of_any_type(values: Sequence[object]) -> tuple[list[object], Positions]:
    """As `distinct`, for values that may not be hashable, or may be equal across types."""
    if set(map(type, values)) == {str}:
        return distinct(values)
    slots: dict[object, int] = {}
    found: list[object] = []
    source = []
    for value in values:
        key = value if type(value) in (str, float) else (id(value),)  # Keeps True apart from 1.0.
        if key not in slots:
            slots[key] = len(found)
            found.append(value)
        source.append(slots[key])
    return found, np.array(source, dtype=np.intp)


def _as_floats(field: str, value: object, blank: float | None) -> Floats:
    """Text and booleans are refused, not coerced, and so are blanks unless `blank` is given."""
    if isinstance(value, np.ma.MaskedArray):
        value = np.where(np.ma.getmaskarray(value), np.nan, value.data.astype(object))
    # numpy would quietly turn [1, True] into numbers, so lists are inspected first.
    raw = np.array(value, dtype=object) if isinstance(value, list | tuple) else np.asarray(value)
    if blank is not None and raw.dtype.kind in "fO":
        missing = np.isnan(raw) if raw.dtype.kind == "f" else np.vectorize(is_missing, otypes=[bool])(raw)
        raw = np.where(missing, blank, raw)
    if raw.dtype.kind not in "fiu" and not set(map(type, raw.flat)) <= {float, int}:
        for position, entry in np.ndenumerate(raw):
            if not is_number(entry):
                shown = entry.item() if isinstance(entry, np.generic) else entry
                error = UnreadableError(f"{field} is {shown!r}: give a number.", field, shown)
                error.position = position
                raise error
    try:
        return np.asarray(raw, dtype=np.float64)
    except OverflowError:
        raise InputError(f"{field} is too large: change its unit.", field, value) from None


def to_floats(field: str, value: object, blank: float | None = None) -> Floats:
    """A read-only float copy."""
    array = _as_floats(field, value, blank).copy()
    array.flags.writeable = False
    return array


def all_to_floats(values: Mapping[str, object]) -> dict[str, Floats]:
    """Read-only float copies in one block of memory, which the system provides much faster than several."""
    arrays = {field: _as_floats(field, value, None) for field, value in values.items()}
    block = np.empty(sum(array.size for array in arrays.values()))
    copies = {}
    start = 0
    for field, array in arrays.items():
        copies[field] = block[start : start + array.size].reshape(array.shape)
        start += array.size
    in_parallel(lambda field: np.copyto(copies[field], arrays[field]), list(arrays), block.size // len(arrays))
    for copy in copies.values():
        copy.flags.writeable = False
    return copies


def common_shape(shapes: Mapping[str, Shape]) -> Shape:
    sized = {name: shape for name, shape in shapes.items() if shape}
    try:
        return np.broadcast_shapes(*sized.values()) if sized else ()
    except ValueError:
        listed = ", ".join(f"{name} {shape}" for name, shape in sized.items())
        raise InputError(f"These shapes do not fit together: {listed}. Give arrays of one length.") from None


def flatten(array: Floats, shape: Shape) -> Floats:
    return (array if array.shape == shape else np.broadcast_to(array, shape)).reshape(-1)


def positions(own: Shape, shape: Shape) -> NDArray[np.intp]:
    """For each entry of `shape`, the flat position in `own` that broadcasts to it."""
    return np.broadcast_to(np.arange(math.prod(own)).reshape(own), shape).reshape(-1)


def unflatten(array: NDArray[Any], shape: Shape) -> Any:
    """A plain number for a single item, otherwise a read-only array."""
    if not shape:
        return array.item()
    shaped = array.reshape(shape)
    shaped.flags.writeable = False
    return shaped


def figure(array: Floats, shape: Shape) -> Figure:
    shaped: Figure = unflatten(array, shape)
    return shaped
