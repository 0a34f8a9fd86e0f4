"""One run of `deflot solve`: rows, tables with matched columns, one table of items, items, plans, output."""

import datetime
import gc
from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from deflot.exceptions import RefusedError
from deflot.files import Outputs, check_output, write_file
from deflot.model.solver.policies import DEFAULT_POLICY
from deflot.tables.files.table_file import open_file
from deflot.tables.headers.filtering import check_conditions, filtered
from deflot.tables.headers.finding import Finder
from deflot.tables.headers.matching import LackingError, MatchedTable, check_chosen, column_text, match_columns
from deflot.tables.headers.tidying import tidy
from deflot.tables.items.company import Items, read_items
from deflot.tables.items.lacking import require_inputs
from deflot.tables.notes import assumed, doubt
from deflot.tables.orders.outlook import Outlook, look_ahead
from deflot.tables.output.csv_file import write_csv
from deflot.tables.output.order_file import write_orders
from deflot.tables.output.settings_table import settings_table
from deflot.tables.output.terminal import Progress
from deflot.tables.plans import make_plans
from deflot.tables.roles.joining import join
from deflot.tables.roles.lots import read_lots
from deflot.tables.roles.sales.by_row import sum_by_item
from deflot.tables.roles.sales.layout import Long, find_layout
from deflot.tables.roles.sales.matrix import SalesMatrix
from deflot.tables.settings.sheet import read_settings, settings_rows, settings_sheet
from deflot.tables.settings.values import Location, Settings


class Files(NamedTuple):
    """Those besides the tables and the output."""

    kept: Path | None = None  # Settings to read.
    saved: Path | None = None  # Settings to write.
    orders: Path | None = None


class Intake:
    """The stages up to the items. It keeps the settings and the matches, which are worth saving if it is refused."""

    def __init__(self, settings: Settings, progress: Progress) -> None:
        self._progress = progress
        self._histories: dict[str, SalesMatrix] = {}
        self.settings = settings
        self.tables = list[MatchedTable]()
        self._open = cache(open_file)

    def _matched(self, location: Location, of_lots: bool = False, in_pieces: bool = True) -> MatchedTable:
        file = self._open(location.path, self.settings.encoding, in_pieces and not of_lots)
        return match_columns(Finder(location, self.settings, of_lots).find(file), self.settings)

    def _by_item(self, place: int, location: Location) -> MatchedTable:
        """One of the tables, with a row an item."""
        stated = self.settings.units.get("period", "")
        table = self.tables[place]
        has_only_orders = "on_order" in table and table.numeric + table.side_numeric == table.candidates(["on_order"])
        if place and has_only_orders and not table.table.size:
            return table.noting(doubt(f"{table.table.place} has no rows, so nothing is taken to be on order."))
        # The first piece of a long file may hold none of the rows that --where keeps.
        layout = find_layout(tidy(table, () if table.table.rest else self.settings.where), stated)
        if table.table.rest and isinstance(layout, Long) and not layout.is_turned:
            piece = filtered(layout.matched.table, self.settings.where, is_a_piece=True)
            layout = layout._replace(matched=replace(layout.matched, table=piece))
        elif table.table.rest:  # Only a history can be added up a piece at a time.
            table = self.tables[place] = self._matched(location, in_pieces=False)
            self._open.cache_clear()
            layout = find_layout(tidy(table, self.settings.where), stated)
        if isinstance(layout, Long):
            summed, self._histories[table.table.place] = sum_by_item(layout, self.settings, self._progress.read)
            if not layout.is_turned:
                self.tables[place] = replace(layout.matched, table=table.table)
            return summed
        return layout

    def items(self) -> Items:
        main = self._open(self.settings.table.path, self.settings.encoding, True)
        if sheet := settings_sheet(main):
            self.settings = self.settings.over(read_settings(main, self.settings))
        del main
        settings = self.settings
        locations = (settings.table, *settings.joined)
        for location in locations:
            self.tables.append(self._matched(location))
        check_chosen(self.tables, settings)
        log = None
        if settings.history:
            log = self._matched(settings.history, of_lots=True)
            self.tables.append(log)
        self._open.cache_clear()
        check_conditions([each.table for each in self.tables], settings.where)

        first, *others = (self._by_item(place, location) for place, location in enumerate(locations))
        table = join(first, others, settings)
        if sheet:
            table = table.noting(assumed(f'Settings were taken from the sheet "{sheet}".'))
        require_inputs(table, settings)
        lots = read_lots(tidy(log, settings.where), settings) if log else None
        return read_items(table, lots, self._histories, settings)

    def settings_table(self, path: Path, lacking: Mapping[str, str]) -> bytes:
        headers = [column_text(each.table, column) for each in self.tables for column in each.table.cells]
        return settings_table(path, settings_rows(self.tables, self.settings, lacking), list(dict.fromkeys(headers)))


def _check_outputs(settings: Settings, output: Path, force: bool, files: Files) -> None:
    inputs = [*settings.paths, *filter(None, [files.kept])]
    check_output(output, force, inputs)
    if output.suffix.lower() not in (".xlsx", ".csv"):
        raise RefusedError(f"{output.name} must end in .xlsx, for the report, or in .csv, for the table alone.")
    taken = [output.resolve()]
    for flag, path in (("--save-settings", files.saved), ("--orders", files.orders)):
        if path:
            check_output(path, force, inputs)
            if path.suffix.lower() not in (".xlsx", ".csv") or path.resolve() in taken:
                raise RefusedError(f"{flag} is {path.name}: give it a name of its own that ends in .xlsx or .csv.")
            taken.append(path.resolve())


def _read(settings: Settings, saved: Path | None, outputs: Outputs, progress: Progress) -> tuple[Items, Settings]:
    intake = Intake(settings, progress)
    try:
        items = intake.items()
    except RefusedError as error:
        if not (saved and intake.tables):
            raise
        write_file(saved, intake.settings_table(saved, error.hints if isinstance(error, LackingError) else {}))
        error.add_note(f"Wrote {saved}. Fill it in, and give it with --settings.")
        raise
    if saved:
        outputs.write(saved, intake.settings_table(saved, {}))
    return items, intake.settings


def _write(outlook: Outlook, output: Path, orders: Path | None, outputs: Outputs, progress: Progress) -> None:
    with outputs.draft(output) as draft:
        if _is_workbook(output):
            from deflot.tables.output.report.book import write_report

            write_report(outlook, draft, progress.written)
        else:
            write_csv(outlook.plans, draft, progress.written)
    if orders:
        with outputs.draft(orders) as draft:
            write_orders(outlook, draft, _is_workbook(orders))


def _is_workbook(path: Path) -> bool:
    return path.suffix.lower() == ".xlsx"


def solve(settings: Settings, output: Path, force: bool, files: Files) -> Outlook:
    _check_outputs(settings, output, force, files)
    if files.kept:
        settings = settings.over(read_settings(open_file(files.kept, None), settings))
    progress = Progress(sum(path.stat().st_size for path in set(settings.paths) if path.is_file()))
    gc.disable()  # It would walk millions of rows again and again, and find nothing.
    try:
        with Outputs() as outputs, np.errstate(all="ignore"):  # A bad row is NaN until its fault is reported.
            progress.say(f"Reading {settings.table.path.name}")
            items, settings = _read(settings, files.saved, outputs, progress)
            gc.collect()  # Some readers refer to themselves, and hold the file.
            progress.planning(items.batch.size)
            plans = make_plans(items, settings.policy or DEFAULT_POLICY, with_unequal=_is_workbook(output))
            if items.sales and "service_level" in items.given:
                progress.say("Replaying the history")
            outlook = look_ahead(plans, settings.as_of or datetime.date.today(), in_full=_is_workbook(output))
            _write(outlook, output, files.orders, outputs, progress)
    finally:
        gc.enable()
    return outlook
