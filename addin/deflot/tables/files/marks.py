"""What calamine leaves out: which cells are errors or uncalculated formulas, percentages, money or codes with zeros."""

import re
from collections.abc import Callable
from functools import cache

from deflot.cells.errors import ERROR_NUMBERS
from deflot.cells.number_text import CURRENCY_CODES
from deflot.tables.files.sheet import Cell, Money, Percent

Mend = Callable[[Cell], Cell]
_BUILT_IN = {9: "0%", 10: "0.00%"}
_LITERALS = re.compile(r'"[^"]*"|\\.')


class Marks:
    """One sheet's mends, by row and column from 0, and how far its filled cells reach."""

    def __init__(self) -> None:
        self.mends: list[tuple[int, int, Mend]] = []
        self.height = self.width = 0

    def filled(self, row: int, column: int, mend: Mend | None) -> None:
        if row >= self.height:
            self.height = row + 1
        if column >= self.width:
            self.width = column + 1
        if mend:
            self.mends.append((row, column, mend))

    def apply(self, rows: list[list[Cell]]) -> None:
        rows.extend([] for _ in range(self.height - len(rows)))
        for row in rows:
            row.extend([""] * (self.width - len(row)))
        for row_index, column, mend in self.mends:
            rows[row_index][column] = mend(rows[row_index][column])


def _on_numbers(mend: Callable[[float], Cell]) -> Mend:
    return lambda cell: mend(cell) if type(cell) is float or type(cell) is int else cell


as_percent = _on_numbers(Percent)


def as_money(currency: str) -> Mend:
    def mend(number: float) -> Money:
        amount = Money(number)
        amount.currency = currency
        return amount

    return _on_numbers(mend)


@cache
def becomes(text: str) -> Mend:
    return lambda _: text


def binary_error(code: int) -> Mend:
    """An error as .xls and .xlsb number it."""
    return becomes(next((name for name, number in ERROR_NUMBERS.items() if number == 2000 + code), "#VALUE!"))


def format_mend(number: int, custom: dict[int, str]) -> Mend | None:
    """What a number format says of its cell's meaning."""
    whole = custom.get(number) or _BUILT_IN.get(number, "")
    code = re.sub(r"\[[^\]]*\]|[_*].", "", whole)
    if "%" in _LITERALS.sub("", code):
        return as_percent
    if "%" in code:  # A percent sign in quotes is only written after the number.
        return _on_numbers(lambda cell: Percent(cell / 100))
    if re.fullmatch("00+", code):
        return _on_numbers(lambda cell: f"{cell:0{len(code)}.0f}" if cell >= 0 and cell % 1 == 0 else cell)
    marked = re.search(r"\[\$([^\]-]+)", whole) or re.search(rf"([$€£¥₹₩₽₺]|\b(?:{'|'.join(CURRENCY_CODES)})\b)", code)
    return as_money(marked[1].strip()) if marked else None
