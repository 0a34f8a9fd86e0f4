"""Headers that are not matched, but resemble an input: worth a suggestion, or a doubt."""

import difflib
import re
from collections.abc import Sequence

import numpy as np

from deflot.model.arrays import Floats
from deflot.model.fields import Kind
from deflot.tables.headers.table import Column, Table, number_in
from deflot.tables.headers.wide import names_a_period
from deflot.tables.vocabulary.inputs import COLUMNS, is_a_price_each, suggests
from deflot.tables.vocabulary.words import Header, names_money, read_header

_NO_DEMAND = {"stock", "hand", "inventory", "received", "returned", "open", "min", "max", "reorder", "pack", "per"}
_SPREAD = {"std", "dev", "stdev", "sd", "deviation", "variance", "error"}
_OF_A_WHOLE_LINE = {"total", "amount", "revenue", "extended", "line", "sales", "selling", "retail", "profit", "tax"}
_CLUES = {"demand": {"qty", "sales"}, "unit_cost": {"price", "cost"}}
_MOST_COLUMNS, _ROWS_COMPARED = 60, 60
# Columns that would change the answer, by patterns for their words.
_TELLING = {
    "min_order": r"\bmoq\b|^size min$|^min size$"
    r"|\bmin\b.*\b(order|lot|batch|run|qty|purchase)\b|\b(order|lot|batch)\b.*\bmin\b",
    "max_order": r"\bmax\b.*\b(order|lot|batch|run)\b|\b(order|lot|batch)\b.*\bmax\b",
    "pack_size": r"\bmultiples?\b|\brounding\b|\bincrement\b|\bpack\b",
    "price_unit": r"\bprice (unit|per|qty)\b",
    "yield": r"\byield\b|\bfpy\b",
    "rework_share": r"\brework\b.*\brate\b",
    "rework_cost": r"\brework\b",
    "salvage_value": r"\bsalvage\b",
    "freight_rates": r"\bfreight\b|\bshipment\b.*\bcost\b.*\bunit\b",
    "defects": r"\b(defect|scrap|failure)\b(?!.*\b(cost|type|kind|code|reason)\b)",
}


def resembles(header: Header) -> str:
    """The input that a column may be meant for, or nothing."""
    words = " ".join(header.words)
    return suggests(header) or next((name for name, pattern in _TELLING.items() if re.search(pattern, words)), "")


def could_give(name: str, column: Column, table: Table) -> bool:
    """Whether a hint may offer a column: it holds the input's kind of quantity, and its header names no other."""
    kind = COLUMNS[name].kind
    words = set(column.header.words)
    if kind is Kind.TEXT or name in ("defects", "freight_rates"):  # These may be texts.
        return name == "freight_rates" or not names_money(column.header)
    if not table.holds_numbers(column) or names_a_period(column.title):
        return False
    if words & _SPREAD and "std" not in name:
        return False
    if kind is Kind.MONEY:
        return (names_money(column.header) or "holding" in words) and not words & _OF_A_WHOLE_LINE
    if name == "price_unit":
        return not is_a_price_each(column.header)
    if name == "demand" and words & _NO_DEMAND:
        return False
    return not (names_money(column.header) or money_factors(column, table))


def money_factors(column: Column, table: Table) -> tuple[Column, Column] | None:
    """Another column and a price, if this one is their product in nearly all of the first rows."""
    prices = [each for each in table.cells if each != column and names_money(each.header)]
    if not prices:
        return None
    figures = {each: first_numbers(table, each) for each in [*list(table.cells)[:_MOST_COLUMNS], column, *prices]}
    own = figures[column]
    for price in prices:
        for other in (each for each in figures if each != column and each not in prices):
            product = figures[other] * figures[price]
            telling = (np.abs(product * own) > 0) & (figures[price] != 1)
            if telling.sum() > 1 and np.isclose(own, product, rtol=0.005)[telling].mean() >= 0.8:
                return other, price
    return None


def first_numbers(table: Table, column: Column) -> Floats:
    return np.array(list(map(number_in, table.cells[column][:_ROWS_COMPARED])), dtype=np.float64)


def likeliest(name: str, spare: Sequence[Column], table: Table) -> Column | None:
    """Among the columns that give nothing."""
    wanted = read_header(name).words
    clues = _CLUES.get(name, {"holding"} if "holding" in name else set())

    def is_near(column: Column) -> bool:
        """As by a slip of the hand, or another ending."""
        words = column.header.words
        likeness = difflib.SequenceMatcher(None, " ".join(words), " ".join(wanted)).ratio()
        return likeness >= (0.7 if words[:1] == wanted[:1] else 0.88)

    for test in (
        lambda column: resembles(column.header) == name,
        is_near,
        lambda column: clues.intersection(column.header.words),
    ):
        found = [column for column in spare if column.title and test(column) and could_give(name, column, table)]
        if found:
            return found[0] if len(found) == 1 else None  # Between several, a hint would only be a guess.
    return None
