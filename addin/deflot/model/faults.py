"""What is wrong with which item, so that one bad item need not stop the others."""

import math
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from deflot.exceptions import InputError
from deflot.model.arrays import Floats, Mask, Shape
from deflot.model.fields import LARGEST, SMALLEST, Field

Explain = Callable[[int], InputError]


class Faults:
    """Keeps each item's first fault. Messages are made only when asked for."""

    def __init__(self, size: int) -> None:
        self._size = size
        self._explain: list[Explain] = []

    @cached_property
    def _cause(self) -> NDArray[np.intp]:
        """Made at the first fault, since most calls have none."""
        return np.zeros(self._size, dtype=np.intp)

    def flag(self, where: Mask, explain: Explain) -> None:
        if where.any():
            self._explain.append(explain)
            self._cause[where & self.clear] = len(self._explain)

    def adopt(self, other: "Faults", source: NDArray[np.intp]) -> None:
        """Give item i the fault of `other`'s item `source[i]`; -1 stands for no item."""
        if other.any():
            self.flag(~other.clear[source] & (source >= 0), lambda i: other.error(int(source[i])))

    def only(self, where: Mask) -> "Faults":
        kept = Faults(len(where))
        kept.adopt(self, np.where(where, np.arange(len(where)), -1))
        return kept

    def adopt_at(self, other: "Faults", targets: NDArray[np.intp]) -> None:
        """Give item `targets[i]` the fault of `other`'s item i."""
        if other.any():
            source = np.full(self._size, -1)
            source[targets] = np.arange(len(targets))
            self.adopt(other, source)

    def any(self) -> bool:
        return bool(self._explain)

    @property
    def clear(self) -> Mask:
        mask: Mask = self._cause == 0 if self._explain else np.ones(self._size, dtype=bool)
        return mask

    def error(self, index: int) -> InputError:
        return self._explain[int(self._cause[index]) - 1](index)

    def errors(self) -> Iterator[tuple[int, InputError]]:
        return ((index, self.error(index)) for index in np.flatnonzero(self._cause).tolist())


class Raising(Faults):
    """Raises at the first fault, with its position in an array of the given shape."""

    def __init__(self, shape: Shape) -> None:
        super().__init__(math.prod(shape))
        self._shape = shape

    def flag(self, where: Mask, explain: Explain) -> None:
        if where.any():
            index = int(where.argmax())
            error = explain(index)
            error.position = tuple(map(int, np.unravel_index(index, self._shape)))
            raise error


def flag_each(faults: Faults, size: int, errors: Mapping[int, InputError]) -> None:
    if errors:
        where = np.zeros(size, dtype=bool)
        where[list(errors)] = True
        faults.flag(where, errors.__getitem__)


def merged(size: int, *parts: Faults) -> Faults:
    """New faults, in which each item has its first from any of the parts."""
    faults = Faults(size)
    for part in parts:
        faults.adopt(part, np.arange(size))
    return faults


def show(number: float, digits: int = 0) -> str:
    """A number as a message gives it, with no exponent below a trillion.

    One that was typed keeps its digits. One that was worked out is rounded, unless `digits` says how.

    >>> show(1234567.891), show(-1165.26737968123)
    ('1,234,567.891', '-1,165.27')
    """
    is_typed = float(f"{number:.10g}") == number
    digits = digits or (10 if is_typed else max(6, len(f"{abs(number):.0f}")))
    rounded = float(f"{number:.{digits}g}")
    return f"{rounded:,.12g}"


def quoted(value: object) -> str:
    """A user's value as a message gives it, short enough for a cell."""
    if value is None or value == "":
        return "blank"
    if isinstance(value, bool | np.bool_):
        return str(value).upper()
    text = str(value)
    return f'"{text[:57]}..."' if len(text) > 60 else f'"{text}"'


def fault_of(name: str, values: Floats, remedy: str) -> Explain:
    """The usual message: the input, its value and the remedy."""
    return lambda i: InputError(f"{name} is {show(values[i])}: {remedy}.", name, float(values[i]))


def check_range(field: Field, values: Floats, faults: Faults, may_be_blank: bool = False) -> None:
    """Flag the values that lie outside a field's allowed range. With `may_be_blank`, NaN passes."""
    allowed = field.allowed
    lowest = max(allowed.lowest, SMALLEST)
    highest = min(allowed.highest, LARGEST)
    # Two passes settle the usual case, in which all is well.
    if not values.size or (not allowed.is_whole and values.min() >= lowest and values.max() <= highest):
        return
    inside = (values >= allowed.lowest) & (values <= allowed.highest)
    if allowed.is_whole:
        inside &= values == np.floor(values)
    if may_be_blank:
        inside |= np.isnan(values)
    faults.flag(~inside, fault_of(field.name, values, f"it must be {allowed.words}{allowed.example}"))
    if allowed.lowest < 0:
        remedy = f"change its unit, so that it lies within {LARGEST:g} of 0"
        faults.flag(np.abs(values) > LARGEST, fault_of(field.name, values, remedy))
    elif allowed.highest > LARGEST:
        remedy = f"change its unit, so that it lies between {SMALLEST:g} and {LARGEST:g}"
        extreme = (values > LARGEST) | ((values < SMALLEST) & (values != 0))
        faults.flag(extreme, fault_of(field.name, values, remedy))
