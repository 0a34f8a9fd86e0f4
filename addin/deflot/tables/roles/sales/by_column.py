"""Sales with a column a period, or with dates down the side and a column an item."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from deflot.exceptions import InputError, RefusedError, UnreadableError
from deflot.model.arrays import Floats, Mask
from deflot.model.faults import Faults, merged
from deflot.tables.files.sheet import as_text
from deflot.tables.headers.matching import MatchedTable
from deflot.tables.headers.table import Column
from deflot.tables.headers.wide import Wide
from deflot.tables.notes import Source, assumed
from deflot.tables.numbers.column_numbers import Numbers
from deflot.tables.numbers.reader import InputReader
from deflot.tables.numbers.sources import Sources, conversion
from deflot.tables.queries import Moves
from deflot.tables.roles.codes import quoted_list
from deflot.tables.roles.kinds import Kinds, few_valued, open_columns
from deflot.tables.roles.sales.dating import Dating
from deflot.tables.roles.sales.matrix import Entries
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.roles import Role
from deflot.tables.vocabulary.words import PERIODS, read_header

_NAME = "demand in column {}".format


def _read_column(reader: InputReader, column: Column) -> Numbers:
    """A blank or a dash is a gap."""
    numbers = reader.without_percentages(column, _NAME(column.letter))
    cells = reader.table.cells[column]
    unread = np.flatnonzero(np.isnan(numbers.values)).tolist()
    gaps = np.zeros(reader.size, bool)
    gaps[unread] = [as_text(cells[index]).strip() in ("", "-", "–") for index in unread]
    return numbers._replace(blank=gaps, faults=numbers.faults.only(~gaps))


def _read_columns(reader: InputReader, columns: Sequence[Column]) -> tuple[list[Numbers], Floats, Mask]:
    """With the figures and the gaps, each a row a column."""
    parts = [_read_column(reader, column) for column in columns]
    stated = reader.settings.units.get("demand", "")
    scales = [column.header.unit.scale if stated in ("", *PERIODS) else float(stated) for column in columns]
    figures = np.nan_to_num([part.values for part in parts], posinf=0, neginf=0) * np.array(scales)[:, None]
    return parts, figures, np.array([part.blank for part in parts])


def _signs(figures: Floats) -> tuple[int, int]:
    return int((figures > 0).sum()), int((figures < 0).sum())


def _gaps_are_nothing(settings: Settings, wide: Wide, role: Role) -> bool:
    """A year of months is more often a forecast that is not yet filled in. A history leaves out what was not sold."""
    stated = settings.values.get("blank_month")
    if stated not in (None, "0"):
        raise RefusedError(f'--set blank_month is "{stated}": it can only be 0.')
    return stated is not None or not wide.is_a_year_of_months or role is Role.EXPECTED


def read_periods_across(matched: MatchedTable, wide: Wide, role: Role, settings: Settings) -> Entries:
    """Each row is an item of the entries."""
    table = matched.table
    parts, figures, gaps = _read_columns(InputReader(matched, settings), wide.columns)
    blank = np.asarray(gaps.all(axis=0))
    where = f"{wide.span}, {wide.columns[0]} to {wide.columns[-1]}"
    trail = Sources(
        sources=(Source("demand", where, "--column" if "demand" in matched.chosen else "their names"),),
        flags=("--unit demand", "--set blank_month"),
        uses=tuple(use for part in parts for use in part.trail.uses),
    )
    trail += conversion("demand", f"Converted demand: the sum of {where}, brought to a year.")
    faults = merged(table.size, *(part.faults for part in parts))
    if not _gaps_are_nothing(settings, wide, role):
        for column, gap in zip(wide.columns, gaps & ~blank, strict=True):
            name = _NAME(column.letter)
            error = UnreadableError(f"{name} is blank: enter a number, or add --set blank_month=0.", name)
            faults.flag(gap, lambda _, error=error: error)  # type: ignore[misc]
    elif (gaps & ~blank).any() and role is Role.SALES:
        trail += assumed(f"A blank {wide.span.grain} was taken as 0.")

    left_out = {}
    if table.role is not Role.ITEMS and matched.repeats_codes():  # In Items, such rows are items of their own.
        kinds = Kinds(role, settings, few_valued(table, open_columns(matched, settings), role))
        for reason, rows in kinds.left_out(table, np.arange(table.size), figures.sum(axis=0), table.size).items():
            left_out[reason] = float(figures[:, rows].sum())
            figures[:, rows] = 0
        trail += kinds.notes(Moves.DEMAND)

    days = np.array([wide.span.start_of(place).toordinal() for place in wide.places])
    filled = (~gaps).sum(axis=1) + wide.is_a_year_of_months
    # A table that never writes a 0, as a pivot table does not, means 0 by its blanks.
    gap_period, gap_item = np.nonzero(gaps & ((figures == 0) & ~gaps).any())
    period, item = np.nonzero(~gaps if role is Role.EXPECTED else figures)
    return Entries(
        item=item,
        day=days[period],
        quantity=figures[period, item],
        codes=matched.codes(),
        cells=np.full(table.size, len(parts)),
        blank=blank,
        faults=faults,
        figures_by_day=dict(zip(days.tolist(), filled.tolist(), strict=True)),
        grain=wide.span.grain,
        stated_grain=wide.span.grain,
        title="a column a period",
        place=table.place,
        cell_word="column",
        left_out=left_out,
        trail=trail,
        signs=_signs(figures),
        gaps=(gap_item, days[gap_period]),
    )


def read_items_across(
    matched: MatchedTable, dates: list[Column], columns: list[Column], role: Role, settings: Settings
) -> tuple[MatchedTable, Entries]:
    """Also gives the table of items, which has only their codes and a place for their demand."""
    table = matched.table
    dating = Dating(dates, settings)
    day = dating.days(table)
    parts, figures, gaps = _read_columns(InputReader(matched, settings), columns)
    is_bad = np.array([~part.faults.clear for part in parts]) | (~gaps & (day == 0))

    def explain(item: int) -> InputError:
        row = int(is_bad[item].argmax())
        reason = parts[item].faults.error(row).reason if day[row] else dating.unreadable(table, row)
        return InputError(f"In row {table.rows[row]:,} of {table.place}, {reason}")

    faults = Faults(len(columns))
    faults.flag(is_bad.any(axis=1), explain)
    filled = Counter[int]()
    for each, count in zip(day[day > 0].tolist(), (~gaps).sum(axis=0)[day > 0].tolist(), strict=True):
        filled[each] += count
    codes = [column.title for column in columns]
    note = (
        f"{table.place} has dates down the side, so each column of numbers was taken for an item: {quoted_list(codes)}."
    )
    item, row = np.nonzero((~gaps if role is Role.EXPECTED else figures != 0) & (day > 0))
    entries = Entries(
        item=item,
        day=day[row],
        quantity=figures[item, row],
        codes=codes,
        cells=np.full(len(codes), table.size),
        blank=np.zeros(len(codes), bool),
        faults=faults,
        figures_by_day=filled,
        grain=dating.grain,
        stated_grain=dating.stated_grain,
        title="a column an item",
        place=table.place,
        cell_word="row",
        left_out={},
        trail=Sources(
            sources=(Source("demand", f"the columns of {table.place}", "their place"),), flags=("--unit demand",)
        )
        + assumed(note),
        signs=_signs(figures),
    )
    # The two columns stand where the first two items stood.
    label = columns[0]._replace(title="Item", header=read_header("Item"), is_text=True)
    by_item = replace(
        table, cells={label: codes, columns[1]: [""] * len(codes)}, rows=[table.rows[0]] * len(codes), surplus={}
    )
    return replace(
        matched,
        table=by_item,
        found={"item": [label], "demand": [columns[1]]},
        how=dict.fromkeys(by_item.cells, "its place"),
    ), entries
