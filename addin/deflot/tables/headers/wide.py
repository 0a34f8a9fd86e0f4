"""A column a period: which columns those are, and the span that they cover."""

import datetime
import re
from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from deflot.exceptions import RefusedError
from deflot.tables.files.sheet import Cell, as_text
from deflot.tables.headers.table import Column, Table
from deflot.tables.vocabulary.dates import NO_YEAR, ORDERS, Period, Span, order_of, read_period, span_of
from deflot.tables.vocabulary.inputs import is_monthly_demand, is_quantity, recognise
from deflot.tables.vocabulary.words import PERIODS, names_money, read_header

_ABOUT_DEMAND = re.compile(
    r"(?<![a-z])(demand|forecast|usage|consumption|sales|sold|qty|quantity|units|pcs|(commencing|ending|of)(?= *\d))"
    r"(?![a-z])|\([^)]*\)",
    re.IGNORECASE,
)
_MAY_BE_ANYTHING = re.compile(r"[-+]?\d*[.,]?\d*|[A-Za-z]\d+")  # A number, or a code such as W1.
_DATED_WEEK = re.compile(r"^\W*(week|wk|w/?[ce])\W*(?=\d+[-/.]\d+[-/.]\d)", re.IGNORECASE)


class Wide(NamedTuple):
    columns: Sequence[Column]
    places: Sequence[int]  # Each column's period in the span.
    span: Span

    @property
    def is_a_year_of_months(self) -> bool:
        return len(self.columns) == 12 and self.span.grain == "month"


def _date_text(title: str) -> str:
    return _DATED_WEEK.sub("", _ABOUT_DEMAND.sub(" ", title[:60]).replace("_", " ")).strip()


def names_a_period(cell: Cell) -> bool:
    """Whether a header is such as Jan, Demand W05, Q1 2026 or a date. A bare number is none."""
    title = as_text(cell)
    text = _date_text(title)
    if not text or re.fullmatch(r"[\d.,]{1,5}|[\d,]*\.\d*", text):
        return False
    is_dated = any(read_period(text, "", order) for order in ORDERS)
    return (is_dated or is_monthly_demand(read_header(title))) and not names_money(read_header(title))


def holds_periods(table: Table, column: Column, grain: str = "", named: bool = False) -> bool:
    """Under a header that is not known, only full dates and months count: plain numbers may be anything."""
    sample = table.sample(column)
    cells = sample if named else [cell for cell in sample if not _MAY_BE_ANYTHING.fullmatch(as_text(cell).strip())]
    return 2 * sum(any(read_period(cell, grain, order) for order in ORDERS) for cell in cells) > len(sample)


def _period(column: Column, grain: str, order: str) -> Period | None:
    text = _date_text(column.title)
    period = read_period(text, grain, order)
    if period and period.start.year == NO_YEAR and (year := re.search(r"(19|20)\d\d", column.banner)):
        period = read_period(f"{text} {year[0]}", grain, order)
    if not period and column.header.month:
        period = Period("month", datetime.date(NO_YEAR, column.header.month, 1))
    return period


def _in_their_order(columns: Sequence[Column], grain: str) -> Wide:
    first = datetime.date(NO_YEAR, 1, 1)
    return Wide(columns, range(len(columns)), Span(len(columns), grain, first, first))


def dated(columns: Sequence[Column], stated: str) -> Wide | None:
    """None unless each column is a period of its own, all of one length. `stated` is what --unit period says."""
    grain = stated if stated in PERIODS else ""
    order = stated
    if order not in ORDERS:
        order = order_of([_date_text(column.title) for column in columns], grain, f"the headers of {columns[0].place}")
    periods = list(filter(None, (_period(column, grain, order) for column in columns)))
    if len(set(periods)) != len(columns) or len({period.grain for period in periods}) != 1:
        return None
    span = span_of(periods, grain)
    places = [span.place(period.start) for period in periods]
    if span.first.year == NO_YEAR and any(later < earlier for earlier, later in pairwise(places)):
        return _in_their_order(columns, span.grain)  # Such as July to June.
    return Wide(columns, places, span)


def chosen_range(columns: Sequence[Column], text: str, stated: str) -> Wide:
    """The columns that --column demand=FIRST..LAST names."""
    if wide := dated(columns, stated):
        return wide
    if stated in PERIODS or len(columns) == 12:
        return _in_their_order(columns, stated if stated in PERIODS else "month")
    raise RefusedError(
        f'--column demand is "{text}", which spans {len(columns)} columns whose headers give no periods. '
        "Give twelve months, or say what each column is with --unit period=week, month or quarter."
    )


def _is_about_demand(banner: str) -> bool:
    header = read_header(banner)
    known = recognise(header)
    return is_quantity(header) or bool(known and known.name == "demand")


def period_columns(columns: Iterable[Column]) -> list[Column]:
    """Where blocks of them stand under banners, those under a banner about demand."""
    found = [each for each in columns if names_a_period(each.title) and not names_money(read_header(each.banner))]
    return [column for column in found if _is_about_demand(column.banner)] or found


def find_wide(columns: Sequence[Column], stated: str) -> Wide | None:
    """`columns` name periods. Beside months there may be quarters that add them up, so the finest are taken."""

    def grain(column: Column) -> str:
        period = _period(column, "", "dmy") or _period(column, "", "mdy")
        return period.grain if period else ""

    kinds = [list(each) for _, each in groupby(sorted(columns, key=grain), grain)]
    most = max(kinds, key=len, default=[])
    return dated(most, stated) if len(most) > 1 else None
