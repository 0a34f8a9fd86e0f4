"""Whether a table has a row a period, and which of its columns then give the item, the date and the quantity."""

from dataclasses import replace
from typing import NamedTuple

from deflot.exceptions import RefusedError
from deflot.model.codes import code_key
from deflot.tables.files.sheet import as_text, is_empty
from deflot.tables.headers.matching import LackingError, MatchedTable, column_flag, without_money
from deflot.tables.headers.table import Column, Table, number_in
from deflot.tables.headers.wide import holds_periods
from deflot.tables.notes import ask, offer
from deflot.tables.queries import NO, YES, Change, Moves
from deflot.tables.roles.codes import filled_down, quoted_list
from deflot.tables.roles.extras import may_count_units
from deflot.tables.roles.sales.dating import grain_of
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.inputs import LOOSE, is_quantity, label_rank
from deflot.tables.vocabulary.meanings import tells_kinds, tells_measures
from deflot.tables.vocabulary.roles import Role
from deflot.tables.vocabulary.words import PERIODS, names_money, read_header

_MANY_ROWS = 3  # For each code.
_NUMBERING = 2  # The rank of headers such as ID, which as often number the rows.
_OF_TIME = {"time", "weekday", "holiday", "season", "weather", "promo", "promotion"}


class Long(NamedTuple):
    """A table with a row a period."""

    matched: MatchedTable
    dates: list[Column]  # One, or a year's and then a month's, a week's or a quarter's.
    across: list[Column] | None = None  # The items, if the file has a column for each.


def _tells_time(column: Column) -> bool:
    """Whether it describes a date, as Hour and Weekday do."""
    header = column.header
    return bool(
        _OF_TIME.intersection(header.words) or (not header.words and (header.unit.period or header.unit.unclear))
    )


def _date_columns(matched: MatchedTable, stated: str) -> list[Column]:
    table = matched.table
    named = matched.candidates(["period"])
    if "period" in matched.chosen and not (named and grain_of(named[0])):
        return named
    years = [each for each in table.cells if grain_of(each) == "year" and holds_periods(table, each, "", True)]
    finer = [c for c in named if c not in years and holds_periods(table, c, grain_of(c) or stated or "week", True)]
    dated = [column for column in finer if not grain_of(column)] or finer[-1:]
    if len(dated) > 1:
        flags = " or ".join(column_flag(table, "period", column) for column in dated)
        raise RefusedError(f"In {table.place}, several columns may date the demand. Choose with {flags}")
    digits = (sum(map(str.isdigit, as_text(cell))) for column in dated for cell in table.sample(column))
    return [*years[:1], *dated] if all(count < 3 for count in digits) else dated


def with_quantity(matched: MatchedTable) -> MatchedTable:
    """Beside a date, a plain Quantity is demand. Sales may be money, and so loses to it."""
    if "demand" in matched or "demand" in matched.chosen or matched.wide or "on_order" in matched:
        return matched
    table = matched.table
    found = [column for column in matched.spare if is_quantity(column.header) and table.holds_numbers(column)]
    found = [column for column in found if {"qty", "unit"}.intersection(column.header.words)] or found
    if not found:
        return matched
    how = {**matched.how, **dict.fromkeys(found, LOOSE)}
    return without_money(replace(matched, found={**matched.found, "demand": found}, how=how))


def _repeats(table: Table, column: Column) -> bool:
    """Whether two rows hold the same, where a blank stands for the row above."""
    texts = table.texts(column)
    return len(set(map(code_key, set(texts)))) < len(texts)


def _with_checked_item(matched: MatchedTable, settings: Settings) -> MatchedTable:
    """A column that differs on every row of a history is a row's number, and no item's."""
    label = matched.label
    if not label or "item" in matched.chosen or matched.table.size < 3 or _repeats(matched.table, label):
        return matched
    others = [column for column in matched.candidates(["item"]) if _repeats(matched.table, column)]
    if label_rank(label.header) != _NUMBERING and not (others and label.header.words == ("code",)):
        return matched
    finding = f"In {matched.table.place}, {label} differs on every row, and so numbers the rows"
    notes = offer(settings.answers, f"{finding}. Is it the item's code?", column_flag(matched.table, "item", label))
    return replace(matched, found={**matched.found, "item": others}).noting(notes)


def _could_name_items(table: Table, column: Column, dates_repeat: bool) -> bool:
    header = column.header
    if tells_kinds(header) or tells_measures(header) or names_money(header) or _tells_time(column):
        return False
    if header.unit.period or header.unit.unclear or not 1 < len(set(table.texts(column)) - {""}) < table.size:
        return False
    if table.holds_numbers(column):  # Whole numbers may be codes, but one item needs no code to tell its days apart.
        return dates_repeat and all((number_in(cell) or 0) % 1 == 0 for cell in table.sample(column))
    return not holds_periods(table, column, "", named=False)


def _check_it_is_one_item(matched: MatchedTable, dates: list[Column]) -> None:
    table = matched.table
    dates_repeat = len(set(zip(*map(table.texts, dates), strict=True))) < table.size
    others = [*matched.spare, *matched.candidates(["supplier", "line", "route"])]
    columns = [column for column in others if _could_name_items(table, column, dates_repeat)]
    if not columns:
        return
    lines = [f"  {column}: {quoted_list(list(dict.fromkeys(table.texts(column)))[:4])}" for column in columns[:8]]
    flag = column_flag(table, "item", columns[0]) if len(columns) == 1 else "--column item=HEADER"
    message = [
        f"{table.place} has no column that is known to name the item, but its rows may be of several:",
        *lines,
        f"If such a column names the items, add {flag}",
        "Only if all the rows are of one item, say so by an empty item= after --column.",
    ]
    raise LackingError("\n".join(message), {"item": "The column that names the items, or (none) for one item"})


def _turned(matched: MatchedTable, stated: str) -> Long | None:
    """A table with dates down the side and a column an item."""
    table = matched.table
    if matched.label or matched.wide or matched.numeric or matched.side_numeric or {"demand", "item"} & matched.chosen:
        return None
    first = next(iter(table.cells))
    leads_with_dates = "period" not in matched.chosen and holds_periods(table, first, "", named=False)
    dates = [first] if leads_with_dates else _date_columns(matched, stated)
    others = [column for column in matched.spare if column not in dates and column.title and table.sample(column)]
    others = [column for column in others if not _tells_time(column)]
    items = [c for c in others if table.holds_numbers(c) and not names_money(c.header) and c.header.words != ("total",)]
    if not dates or len(items) < 2 or any(_could_name_items(table, c, False) for c in others if c not in items):
        return None
    return Long(matched, dates, items)


def _as_it_is(matched: MatchedTable, rows_a_code: float, settings: Settings) -> MatchedTable:
    """A table that is not summed, but whose rows may be periods all the same."""
    table = matched.table
    column = next((each for each in matched.candidates(["period"]) if grain_of(each) != "year"), None)
    finding = f"{table.place} has {column}."
    if rows_a_code > 1 and matched.label:
        column = next((each for each in matched.date_columns() if each in matched.spare), None)
        finding = f"In {table.place}, codes repeat, and {column} holds dates."
    elif column and not grain_of(column) and matched.how[matched.candidates(["demand"])[0]] != "--column":
        return matched  # Such as the day on which an item was made.
    if not column:
        return matched
    remedy = f"If each row is the demand of one period, add {column_flag(table, 'period', column)}"
    if rows_a_code >= _MANY_ROWS and matched.label:
        raise RefusedError(f"{finding} {remedy} . If each is a year's demand of its own, add --column period=")
    text = f"{finding} Is each row the demand of one period?"
    return matched.noting(offer(settings.answers, text, column_flag(table, "period", column)))


def _with_headings_as_items(matched: MatchedTable, settings: Settings) -> MatchedTable:
    """Some reports name each item in a row of its own, above its lines."""
    table = matched.table
    dates = matched.candidates(["period"])
    if not dates or table.is_a_piece or "item" in matched.chosen or not is_empty(table.cells[dates[0]][0]):
        return matched
    undated = {
        row: [each for each in table.row(row) if not is_empty(each)]
        for row, text in enumerate(table.texts(dates[0]))
        if not text
    }
    headings = {row: as_text(cells[0]).strip() for row, cells in undated.items() if len(cells) == 1}
    if 0 not in headings or (matched.label and label_rank(matched.label.header) < _NUMBERING):
        return matched
    choice = settings.answers.choose("Sales: headings", (YES, NO), YES)
    text = f"{table.place} has headings between its rows: {quoted_list(headings.values())}. Are these the items?"
    matched = matched.noting(ask(text, choice.changing(Change(Moves.ANYTHING))))
    if choice.taken == NO:
        return matched
    codes = list[str]()
    for row in range(table.size):
        codes.append(headings.get(row) or codes[-1])
    label = next(iter(table.cells))._replace(title="Item", header=read_header("Item"), is_text=True)
    with_codes = replace(matched.table, cells={label: codes, **table.cells}).without(set(headings))
    return replace(matched, table=with_codes).with_column("item", label, "its headings")


def _as_stated(matched: MatchedTable, grain: str, settings: Settings) -> Long | MatchedTable:
    """In a table that is said to be sales, a sole column of dates or of quantities needs no known header."""
    if matched.wide:
        return matched
    matched = with_quantity(matched)
    if "demand" not in matched and (turned := _turned(matched, grain)):
        return turned
    quantities = [column for column in matched.spare if may_count_units(matched.table, column)]
    if "demand" not in matched and len(quantities) == 1:
        matched = matched.with_column("demand", quantities[0], "its figures")
    dates = _date_columns(matched, grain) or matched.date_columns()[:1]
    lacking = {"demand": "the units of each row"} if "demand" not in matched else {}
    if lacking := lacking | ({} if dates else {"period": "the date of each row"}):
        raise matched.missing(lacking, settings)
    if not matched.label and "item" not in matched.chosen:
        _check_it_is_one_item(matched, dates)
    return Long(matched.using(dates, "its dates"), dates)


def find_layout(matched: MatchedTable, settings: Settings) -> Long | MatchedTable:
    """A table that has no row a period is given back."""
    matched = _with_headings_as_items(matched, settings)
    table = matched.table
    stated = settings.units.get("period", "")
    grain = stated if stated in PERIODS else ""
    if table.role in (Role.SALES, Role.EXPECTED):
        return _as_stated(matched, grain, settings)
    asked = "period" in matched.chosen
    if (asked and "period" not in matched) or not (asked or "period" in matched or matched.spare):
        return matched
    history = with_quantity(matched)
    demands = history.candidates(["demand"])
    if not demands:
        return _turned(matched, grain) or matched
    is_yearly = demands[0].header.unit.per_year == 1
    if "period" in matched and not is_yearly and (asked or len(matched.numeric) <= 1):
        history = _with_checked_item(history, settings)
    if not asked and (table.size == 1 or (not history.label and len(matched.numeric) > 1)):
        return matched

    codes = filled_down(history.codes(), table.place)[0] if history.label else [""]
    rows_a_code = table.size / len(set(map(code_key, set(codes))))
    dates = _date_columns(history, grain) if asked or rows_a_code > 1 else []
    if dates and (asked or not is_yearly or grain_of(dates[-1]) == "year"):
        if not history.label and "item" not in history.chosen:
            _check_it_is_one_item(history, dates)
        return Long(history, dates)
    if is_yearly or "demand" not in matched:
        return matched
    return _as_it_is(matched, rows_a_code, settings)
