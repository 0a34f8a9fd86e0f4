"""The signs and the kinds of a history's rows: returns, issues beside receipts, and cancelled orders."""

import re

from deflot.exceptions import RefusedError
from deflot.tables.headers.table import Column
from deflot.tables.notes import Notes, assumed, doubt
from deflot.tables.roles.codes import quoted_list
from deflot.tables.roles.sales.tally import Tally
from deflot.tables.shell import is_safe_in_any_shell, shell_word
from deflot.wording import counted

_NO_DEMAND = re.compile(r"cancel|void|storn|draft|delet|^in$|inbound|receipt|receiv|purchas|transfer|adjust", re.I)
_MOSTLY = 0.8
_MANY_RETURNS = 0.25  # Of the units.


def _leaving_out(column: Column, values: list[str]) -> str:
    """The flags that drop such rows, if they can be typed safely."""
    if not (values and all(is_safe_in_any_shell(text) and "=" not in column.title for text in (column.title, *values))):
        return "See which of them are demand, and keep only those with --where HEADER=VALUE"
    flags = " ".join(f"--where {shell_word(f'{column.title}!={value}')}" for value in values)
    return f"To leave out those that are no demand, add {flags}"


def _about_kinds(tally: Tally, place: str) -> Notes:
    notes = Notes()
    for column, kinds in tally.kinds.items():
        if len(kinds) < 2:
            continue
        remedy = _leaving_out(column, [kind for kind in kinds if _NO_DEMAND.search(kind)])
        plus = sum(figures[1] for figures in kinds.values())
        minus = sum(figures[2] for figures in kinds.values())
        has_signs = any(figures[2] > figures[1] for figures in kinds.values())
        is_returns = all(re.search("return|credit|refund", kind, re.I) for kind, f in kinds.items() if f[2] > f[1])
        is_returns |= all(re.search("return|credit|refund", kind, re.I) for kind, f in kinds.items() if f[1] > f[2])
        if has_signs and not is_returns and min(plus, minus) > _MANY_RETURNS * max(plus, minus):
            raise RefusedError(
                f"In {place}, some kinds of row in {column} add stock and others take it, so their sum is no demand: "
                f"{quoted_list(kinds)}. {remedy}"
            )
        notes += doubt(f"Rows of every kind in {column} were summed as demand: {quoted_list(kinds)}. {remedy}")
    return notes


def sign_of_demand(tally: Tally, place: str) -> tuple[int, Notes]:
    """-1 for a ledger, in which what leaves the stock is negative."""
    notes = _about_kinds(tally, place)
    negative = tally.counts["negative"]
    positive = tally.counts["positive"]
    if negative >= _MOSTLY * (negative + positive) and tally.minus.sum() > tally.plus.sum():
        notes += assumed(f"In {place}, issues are negative, as in a stock ledger, and were read as demand.")
        if positive:
            notes += doubt(
                f"In {place}, {counted(positive, 'row')} with a positive quantity were subtracted as returns. "
                "If they are receipts, leave them out."
            )
        return -1, notes
    if negative:
        text = f"In {place}, {counted(negative, 'row')} with a negative demand, as for returns, were subtracted."
        is_much = tally.minus.sum() > _MANY_RETURNS * tally.plus.sum()
        notes += doubt(f"{text} That is much: are they issues, beside receipts?") if is_much else assumed(text)
    return 1, notes
