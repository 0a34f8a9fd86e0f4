"""A table with a row for each item and period, as entries and as a row an item."""

import gc
import re
from collections.abc import Callable
from dataclasses import replace
from difflib import SequenceMatcher

import numpy as np

from deflot.cells.number_text import read_number
from deflot.exceptions import RefusedError, UnreadableError
from deflot.model.faults import Faults, flag_each
from deflot.tables.files.sheet import Cell, as_text
from deflot.tables.headers.matching import MatchedTable
from deflot.tables.headers.table import Column
from deflot.tables.headers.tidying import tidy
from deflot.tables.notes import Notes, Source, ask, assumed, doubt
from deflot.tables.numbers.sources import Sources
from deflot.tables.queries import Change, Moves
from deflot.tables.roles.codes import about_codes, quoted_list
from deflot.tables.roles.sales.layout import Long
from deflot.tables.roles.sales.matrix import Entries
from deflot.tables.roles.sales.tally import Attribute, Tally
from deflot.tables.settings.values import Settings
from deflot.tables.vocabulary.inputs import KEYS
from deflot.tables.vocabulary.meanings import tells_kinds, tells_measures
from deflot.tables.vocabulary.roles import Role
from deflot.tables.vocabulary.words import PERIODS
from deflot.wording import counted, some_of

_UNLIKE = 0.5  # Descriptions that share no word, and less than this of their letters.


def _mixed_measures(attribute: Attribute, where: str) -> dict[int, str]:
    found = {}
    for item, values in attribute.varying().items():
        texts = [as_text(value).strip() for value in values]
        if len({read_number(f"1 {text}").unit or text.casefold() for text in texts}) > 1:
            found[item] = f"Its rows differ in {where}: {quoted_list(texts)}. Convert them to one unit."
    return found


def _faults(tally: Tally) -> Faults:
    reasons = _mixed_measures(tally.measures, f"the unit of {tally.quantity_column}")
    for column in (each for each in tally.attributes if tells_measures(each.header)):
        reasons |= _mixed_measures(tally.attributes[column], str(column))
    size = len(tally.spellings)
    faults = Faults(size)
    flag_each(faults, size, {item: UnreadableError(reason) for item, reason in (reasons | tally.faults).items()})
    return faults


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
    notes = Notes()
    if counts["blank"]:
        notes += assumed(f"In {place}, {counted(counts['blank'], 'row')} with a blank demand counted as 0.")
    if counts["nameless"]:
        notes += doubt(f"Left out {counted(counts['nameless'], 'row')} of {place} without an item code.")
    if counts["repeated"]:
        copies = tally.copies.labelled(f"{counted(counts['repeated'], 'row')}, with {tally.copied.sum():,.0f} units")
        text = f"In {place}, some rows repeat another exactly, as when two exports overlap. Do they count?"
        notes += ask(text, copies.changing(Change(Moves.DEMAND, -tally.copied)))
    return notes


def _about_columns(tally: Tally, long: Long) -> Notes:
    """An input takes its latest value. Any other column stays only if it is the same in all of an item's rows."""
    matched = long.matched
    notes = Notes()
    for name, columns in matched.found.items():
        for column in (
            each for each in columns if each in tally.attributes and name not in (*KEYS, "on_hand", "on_order")
        ):
            if varying := len(tally.attributes[column].varying()):
                notes += doubt(
                    f"{name}, {column}, varies for {counted(varying, 'item')}: the latest period's was taken."
                )
    kept = [*long.dates, *matched.columns_of("demand"), matched.label, *tally.attributes]
    if dropped := [f'"{column.title[:40]}"' for column in matched.table.cells if column not in kept]:
        notes += assumed(f"Summed across {some_of(dropped)}.")
    notes += tally.kinds.notes(
        Moves.DEMAND, unasked=[each for each in tally.attributes if not tells_kinds(each.header)]
    )
    notes += tally.extras.notes(Moves.DEMAND, matched.title_of("demand"))
    return notes


def _tallied(long: Long, role: Role, settings: Settings, progress: Callable[[int], None]) -> Tally:
    tally = Tally(long, role, settings)
    table = long.matched.table
    if table.size:
        tally.add(long.matched)
    for piece in table.rest() if table.rest else ():
        matched = tidy(replace(long.matched, table=piece), settings.where)
        if matched.table.size:
            tally.add(matched)
        progress(tally.counts["all"])
        gc.collect(0)  # `solve` turns the collector off, and a piece must not outlive its turn.
    if not tally.spellings:
        raise RefusedError(f"No row of {table.place} has an item code. Check {long.matched.label} and any --where.")
    return tally


def _by_item(tally: Tally, matched: MatchedTable, codes: list[str]) -> MatchedTable:
    """The table with a row an item: its code, a place for its demand, and what else its rows say of it."""
    cells: dict[Column, list[Cell]] = {tally.quantity_column: [""] * len(codes)}
    cells |= {column: attribute.latest(len(codes)) for column, attribute in tally.attributes.items()}
    for column in (each for each in matched.candidates(["item"]) if each in tally.attributes):
        cells[column] = tally.attributes[column].first(len(codes))  # An item's last row often says "damaged".
    if matched.label and not matched.terms.get("item"):
        cells[matched.label] = list(codes)
    in_order = {column: cells[column] for column in sorted(cells, key=lambda column: column.position)}
    rows = tally.first_row.tolist()
    table = replace(
        matched.table, cells=in_order, rows=rows, surplus={}, titles=(), notes=Notes(), rest=None, is_a_piece=False
    )
    found = {name: [column for column in columns if column in cells] for name, columns in matched.found.items()}
    sifted = [column for column in tally.kinds.columns if tells_kinds(column.header)]
    return replace(matched, table=table, found=found, wide=None).using(sifted, "its kinds")


def read_rows(
    long: Long, role: Role, settings: Settings, progress: Callable[[int], None]
) -> tuple[MatchedTable, Entries]:
    """`progress` is told how many rows of a very long file are read."""
    matched = long.matched
    place = matched.table.place
    if settings.units.get("demand", "year") in PERIODS.keys() - {"year"}:
        raise RefusedError(f"Demand in {place} is summed over its periods, so leave out --unit demand.")
    tally = _tallied(long, role, settings, progress)
    codes = [spellings[0] for spellings in tally.spellings]
    column = tally.quantity_column
    trail = tally.trail + Sources(
        sources=(Source("demand", f"{column} of {place}", "summing its periods"),), flags=("--unit demand",)
    )
    trail += assumed(
        f"Summed {matched.title_of('demand')} by item and by {long.dates[-1]}: {counted(tally.counts['all'], 'row')} "
        f"of {place} for {counted(len(codes), 'item')}."
    )
    trail += _about_rows(tally, place) + _about_identity(tally, matched, codes) + _about_columns(tally, long)
    if not tally.figures_by_day:
        raise RefusedError(f"No row of {place} has both an item code and a date. Check the export.")
    entries = Entries(
        *tally.entries(),
        codes=codes,
        cells=tally.rows,
        blank=np.zeros(len(codes), bool),
        faults=_faults(tally),
        figures_by_day=tally.figures_by_day,
        grain=tally.dating.grain,
        stated_grain=tally.dating.stated_grain,
        title=matched.title_of("demand"),
        place=place,
        cell_word="row",
        left_out=tally.left_out,
        trail=replace(trail, converted=()),
        signs=(tally.counts["positive"], tally.counts["negative"]),
    )
    return _by_item(tally, matched, codes), entries
