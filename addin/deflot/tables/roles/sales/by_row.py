"""A table with a row for each item and period, summed to a row for each item with a year's demand."""

import datetime
import gc
import re
from collections.abc import Callable
from dataclasses import replace
from difflib import SequenceMatcher

import numpy as np

from deflot.cells.number_text import read_number
from deflot.exceptions import RefusedError
from deflot.model.faults import show
from deflot.tables.files.sheet import Cell, Unusable, as_text
from deflot.tables.headers.matching import MatchedTable
from deflot.tables.headers.table import Column
from deflot.tables.headers.tidying import tidy
from deflot.tables.notes import Notes, assumed, doubt
from deflot.tables.roles.codes import about_codes, quoted_list
from deflot.tables.roles.sales.layout import Long, tells_measures
from deflot.tables.roles.sales.ledgers import sign_of_demand
from deflot.tables.roles.sales.matrix import SalesMatrix, without_demand
from deflot.tables.roles.sales.tally import Attribute, Tally
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.dates import span_of
from deflot.tables.vocabulary.inputs import KEYS, LOOSE
from deflot.tables.vocabulary.words import PERIODS, read_header
from deflot.wording import counted, some_of

_UNLIKE = 0.5  # Descriptions that share no word, and less than this of their letters.


def _history(tally: Tally, sign: int) -> SalesMatrix:
    span = span_of(list(filter(None, tally.periods.values())), tally.grain)
    item, day, quantity = tally.entries()
    first = span.first.toordinal()
    places = [span.place(datetime.date.fromordinal(each)) for each in range(first, span.last.toordinal() + 1)]
    return SalesMatrix(span, item, np.array(places)[day - first], quantity * sign + 0.0, tally.rows)


def _mixed_measures(attribute: Attribute, where: str) -> dict[int, str]:
    found = {}
    for item, values in attribute.varying().items():
        texts = [as_text(value).strip() for value in values]
        if len({read_number(f"1 {text}").unit or text.casefold() for text in texts}) > 1:
            found[item] = f"Its rows differ in {where}: {quoted_list(texts)}. Convert them to one unit."
    return found


def _demands(tally: Tally, history: SalesMatrix, sign: int) -> list[Cell]:
    """A year's for each item, or why there is none."""
    faults = _mixed_measures(tally.measures, f"the unit of {tally.quantity_column}")
    for column in filter(tells_measures, tally.attributes):
        faults |= _mixed_measures(tally.attributes[column], str(column))
    faults |= tally.faults
    yearly = history.yearly
    sold, returned = (tally.plus, tally.minus)[::sign]
    for item in np.flatnonzero(yearly <= 0).tolist():
        faults.setdefault(item, without_demand(sold[item], returned[item]))
    return [Unusable(faults[item]) if item in faults else figure for item, figure in enumerate(yearly.tolist())]


def _differ_widely(values: list[Cell]) -> bool:
    first, *others = (as_text(value).casefold()[:80] for value in values[:20])
    words = set(re.findall(r"\w{3,}", first))
    unlike = (other for other in others if words.isdisjoint(re.findall(r"\w{3,}", other)))
    return any(SequenceMatcher(None, first, other).ratio() < _UNLIKE for other in unlike)


def _about_identity(tally: Tally, matched: MatchedTable, codes: list[str]) -> Notes:
    place = matched.table.place
    notes = about_codes(codes, place)
    if merged := [" and ".join(f'"{text[:30]}"' for text in each[:3]) for each in tally.spellings if len(each) > 1]:
        notes += doubt(
            f"In {place}, codes that differ only in case, spaces or leading zeros are one item: {some_of(merged, 4)}."
        )
    for column in (each for each in matched.candidates(["item"]) if each in tally.attributes):
        varying = tally.attributes[column].varying().items()
        if not matched.table.holds_numbers(column) and (odd := [each for each in varying if _differ_widely(each[1])]):
            examples = [f"{codes[item][:30]} ({quoted_list(map(as_text, values[:3]))})" for item, values in odd]
            notes += doubt(
                f"In {place}, {column} differs widely within {counted(len(odd), 'code')}, which may be several items: "
                f"{some_of(examples, 3)}."
            )
    return notes


def _about_rows(tally: Tally, place: str) -> Notes:
    counts = tally.counts
    notes = assumed(*(f"Numbers in {place} were read with a decimal {mark}." for mark in sorted(tally.decimal_marks)))
    if counts["blank"]:
        notes += assumed(f"In {place}, {counted(counts['blank'], 'row')} with a blank demand counted as 0.")
    if counts["nameless"]:
        notes += doubt(f"Left out {counted(counts['nameless'], 'row')} of {place} without an item code.")
    if counts["repeated"]:
        notes += doubt(
            f"In {place}, {counted(counts['repeated'], 'row')} repeat another exactly, and were counted. "
            "If two exports overlap, remove the copies."
        )
    return notes


def _about_columns(tally: Tally, long: Long) -> Notes:
    """An input takes its latest value. Any other column stays only if it is the same in all of an item's rows."""
    matched = long.matched
    notes = Notes()
    for name, columns in matched.found.items():
        for column in (each for each in columns if each in tally.attributes and name not in KEYS):
            if varying := len(tally.attributes[column].varying()):
                notes += doubt(
                    f"{name}, {column}, varies for {counted(varying, 'item')}: the latest period's was taken."
                )
    kept = [*long.dates, tally.quantity_column, matched.label, *tally.attributes]
    if dropped := [f'"{column.title[:40]}"' for column in matched.table.cells if column not in kept]:
        notes += assumed(f"Summed across {some_of(dropped)}.")
    if matched.how[tally.quantity_column] == LOOSE:
        notes += doubt(
            f"demand was taken from {tally.quantity_column}. If that is wrong, name its column with --column."
        )
    return notes


def _tallied(long: Long, settings: Settings, progress: Callable[[int], None]) -> Tally:
    tally = Tally(long, settings)
    table = long.matched.table
    if table.size:
        tally.add(long.matched)
    for piece in table.rest() if table.rest else ():
        matched = tidy(replace(long.matched, table=piece), settings.where, may_be_empty=True)
        if matched.table.size:
            tally.add(matched)
        progress(tally.counts["all"])
        gc.collect(0)  # `solve` turns the collector off, and a piece must not outlive its turn.
    if not tally.spellings:
        raise RefusedError(f"No row of {table.place} has an item code. Check {long.matched.label} and any --where.")
    return tally


def sum_by_item(long: Long, settings: Settings, progress: Callable[[int], None]) -> tuple[MatchedTable, SalesMatrix]:
    """`progress` is told how many rows of a very long file are read."""
    matched = long.matched
    place = matched.table.place
    if settings.units.get("demand", "year") in PERIODS.keys() - {"year"}:
        raise RefusedError(f"Demand in {place} is summed over its periods, so leave out --unit demand.")
    tally = _tallied(long, settings, progress)
    sign, sign_notes = sign_of_demand(tally, place)
    history = _history(tally, sign)
    codes = [spellings[0] for spellings in tally.spellings]

    demand = tally.quantity_column
    yearly = demand._replace(
        title="Demand a year",
        header=read_header(f"{demand.title}, a year's")._replace(unit=read_header("year").unit, words=("demand",)),
        is_text=False,
        is_summed=True,
    )
    cells: dict[Column, list[Cell]] = {yearly: _demands(tally, history, sign)}
    cells |= {column: attribute.latest(len(codes)) for column, attribute in tally.attributes.items()}
    for column in (each for each in matched.candidates(["item"]) if each in tally.attributes):
        cells[column] = tally.attributes[column].first(len(codes))  # An item's last row often says "damaged".
    if matched.label:
        cells[matched.label] = list(codes)

    notes = tally.notes + assumed(
        f"Summed demand, {demand}, by item: {counted(tally.counts['all'], 'row')} of {place} "
        f"for {counted(len(codes), 'item')}. They span {history.span}, by {long.dates[-1]}. A missing period is 0, "
        f"and each sum was multiplied by {show(history.span.per_year, 5)}."
    )
    notes += history.notes(codes) + sign_notes + _about_rows(tally, place)
    notes += _about_identity(tally, matched, codes) + _about_columns(tally, long)
    in_order = {column: cells[column] for column in sorted(cells, key=lambda column: column.position)}
    rows = tally.first_row.tolist()
    table = replace(matched.table, cells=in_order, rows=rows, surplus={}, titles=(), notes=notes, rest=None)
    found = {name: [column for column in columns if column in cells] for name, columns in matched.found.items()}
    summed = replace(matched, table=table, found=found, wide=None)
    return summed.with_column("demand", yearly, "summing its periods"), history
