"""Items: the columns that give no input, and may yet keep an item from being ordered or lengthen its lead time."""

import datetime
import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from deflot.exceptions import InputError
from deflot.model.faults import Faults
from deflot.tables.headers.matching import MatchedTable, Term
from deflot.tables.headers.table import Column, number_in
from deflot.tables.headers.wide import holds_periods
from deflot.tables.notes import Notes, ask
from deflot.tables.queries import Change, Moves
from deflot.tables.roles.days import read_days
from deflot.tables.roles.kinds import Kinds, few_valued, open_columns
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary import meanings
from deflot.tables.vocabulary.roles import Role
from deflot.tables.vocabulary.words import DURATIONS, names_money

_NONE, _LAST_DAYS = "None of these", "Last days to buy"
_PASS, _ADD = "Pass over it", "Add it to the lead time"
_NO_DURATION = re.compile(
    r"\bper\b|ly\b|/|sales|sold|usage|demand|supply|cover|since|age|life|terms|payment|credit", re.IGNORECASE
)


def _last_days(matched: MatchedTable, column: Column, settings: Settings, today: datetime.date, held: Faults) -> Notes:
    said = meanings.meaning_of_dates(column.header)
    if said in (meanings.PAST, meanings.SNAPSHOT):
        return Notes()
    day = read_days(matched.table, column, settings)[0]
    is_over = (day > 0) & (day < today.toordinal())
    # An item's stock may expire too, so a header alone is never enough.
    is_likely = said == meanings.EXPIRY and not re.search("expir|best before|use by", column.title, re.IGNORECASE)
    choice = settings.answers.choose(
        f"Items: the dates in {column.title}", (_NONE, _LAST_DAYS), _LAST_DAYS if is_likely else _NONE
    )
    held.flag(is_over & (choice.taken == _LAST_DAYS), lambda _: InputError(f"{column.title} has passed."))
    return ask(f"What are the dates in {column} of {column.place}?", choice.changing(Change(Moves.ORDER, is_over)))


def held_back(
    matched: MatchedTable, columns: Sequence[Column], settings: Settings, today: datetime.date
) -> tuple[Faults, Notes]:
    """Why an item may not be ordered, by some of its columns."""
    table = matched.table
    columns = [column for column in open_columns(matched, settings) if column in columns]
    held = Faults(table.size)
    few = [column for column in few_valued(table, columns, Role.ITEMS) if not meanings.tells_places(column.header)]
    kinds = Kinds(Role.ITEMS, settings, few)
    for reason, rows in kinds.left_out(table, np.arange(table.size), np.ones(table.size), table.size).items():
        held.flag(rows, lambda _, reason=reason: InputError(f"{reason}."))  # type: ignore[misc]
    notes = kinds.notes(Moves.ORDER)
    for column in columns:
        if column.place == table.place and holds_periods(table, column):
            notes += _last_days(matched, column, settings, today, held)
    return held, notes


def _days_in(column: Column) -> float:
    """How many days a figure of this column is, or 0 if it is no length of time."""
    header = column.header
    unit = header.unit.period or header.unit.unclear.replace("workday", "working day")
    if not header.words or names_money(header) or _NO_DURATION.search(header.text):
        return 0
    return DURATIONS.get(unit, 0) if unit else float("lead" in header.words or header.words[-1] == "time")


def with_further_days(matched: MatchedTable, settings: Settings) -> MatchedTable:
    """A second column of days may be a part of the lead time."""
    choices = []
    for column in [column for column in matched.spare if _days_in(column) and matched.table.holds_numbers(column)]:
        days = _days_in(column) * np.array([number_in(cell) or 0 for cell in matched.table.cells[column]], float)
        label = f"{column.title}: up to {days.max():,.0f} days"
        choice = settings.answers.choose(f"Items: the days in {column.title}", (_PASS, _ADD), _PASS, label)
        choices.append(choice.changing(Change(Moves.LEAD, days)))
        if choice.taken == _ADD and "lead_days" in matched:
            terms = [*matched.terms.get("lead_days", ()), Term("+", column)]
            matched = replace(matched, terms={**matched.terms, "lead_days": terms}).using([column], "an answer")
        elif choice.taken == _ADD:
            matched = matched.with_column("lead_days", column, "an answer")
    return matched.noting(ask("The items have other columns of days. Are they a part of the lead time?", *choices))
