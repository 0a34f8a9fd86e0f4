"""One run of `deflot solve`, a stage a line."""

import datetime
import gc
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from deflot.exceptions import RefusedError
from deflot.files import Outputs, check_output, write_file
from deflot.model.solver.policies import DEFAULT_POLICY
from deflot.tables.demand.choosing import demand_of
from deflot.tables.files.table_file import TableFile, open_file
from deflot.tables.headers.filtering import check_conditions
from deflot.tables.headers.finding import Finder
from deflot.tables.headers.matching import LackingError, MatchedTable, check_chosen, match_columns
from deflot.tables.items.company import Company, read_company
from deflot.tables.notes import Notes, assumed
from deflot.tables.orders.outlook import Outlook, look_ahead
from deflot.tables.output.csv_file import write_csv
from deflot.tables.output.order_file import write_orders
from deflot.tables.output.order_rows import notes_by_item, order_rows
from deflot.tables.output.plain_tables import is_workbook
from deflot.tables.output.settings_table import settings_table
from deflot.tables.output.terminal import Progress
from deflot.tables.plans import Items, make_plans
from deflot.tables.questions import Questions, worth_asking
from deflot.tables.roles.finding import with_role
from deflot.tables.roles.reading import read_tables
from deflot.tables.settings.company import is_company, read_company_book, report_name
from deflot.tables.settings.flags import with_accepted_offers
from deflot.tables.settings.sheet import answers_in, read_settings, settings_sheet
from deflot.tables.settings.values import Settings


class Files(NamedTuple):
    """Those besides the tables and the output."""

    kept: Path | None = None  # Settings to read.
    saved: Path | None = None  # Settings to write.
    orders: Path | None = None
    answers: Path | None = None  # It may be the report that this run replaces.


class Solved(NamedTuple):
    outlook: Outlook
    questions: Questions
    output: Path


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


class _Opened(NamedTuple):
    settings: Settings  # From all their sources.
    files: dict[Path, TableFile]
    notes: Notes


def _open(settings: Settings, files: Files) -> _Opened:
    if files.answers:
        settings = replace(settings, answers=answers_in(open_file(files.answers, None)))
    if files.kept:
        settings = settings.over(read_settings(open_file(files.kept, None), settings))
    first = open_file(settings.table.path, settings.encoding, in_pieces=True)
    notes = Notes()
    if is_company(first):
        first, settings, notes = read_company_book(first, settings)
    elif sheet := settings_sheet(first):
        settings = settings.over(read_settings(first, settings))
        notes = assumed(f'Settings were taken from the sheet "{sheet}".')
    return _Opened(with_accepted_offers(settings), {settings.table.path: first}, notes)


def _matched(opened: _Opened) -> list[MatchedTable]:
    """Each table with its columns matched. The files are then let go."""
    settings, files, notes = opened
    tables = []
    for location in (settings.table, *settings.others):
        if location.path not in files:
            files[location.path] = open_file(location.path, settings.encoding, in_pieces=True)
        tables.append(match_columns(Finder(location, settings).find(files[location.path]), settings))
    files.clear()
    return [tables[0].noting(notes), *tables[1:]]


def _default_output(settings: Settings, today: datetime.date) -> Path:
    path = settings.table.path
    return report_name(path, today) if settings.is_company else path.with_name(f"{path.stem}_plan.xlsx")


def _company(
    tables: list[MatchedTable], settings: Settings, today: datetime.date, saved: Path | None, progress: Progress
) -> Company:
    """After a refusal, the settings are still worth saving."""
    try:
        check_chosen(tables, settings)
        check_conditions([each.table for each in tables], settings.where)
        tables[:] = [with_role(each, settings) for each in tables]
        return read_company(read_tables(tables, settings, today, progress.read), settings)
    except RefusedError as error:
        for query in tables[0].table.notes.queries if settings.is_company else ():
            error.add_note(query.text)  # What was left out as old may be the cause.
        if saved:
            lacking = error.hints if isinstance(error, LackingError) else {}
            write_file(saved, settings_table(saved, tables, settings, lacking, Questions.of_answers(settings.answers)))
            error.add_note(f"Wrote {saved}. Fill it in, and give it with --settings.")
        raise


def _write(solved: Solved, orders: Path | None, outputs: Outputs, progress: Progress) -> None:
    outlook, questions, output = solved
    rows = order_rows(outlook) if orders or outlook.orders else None
    with outputs.draft(output) as draft:
        if is_workbook(output):
            from deflot.tables.output.report.book import write_report

            write_report(outlook, questions, rows, draft, progress.written)
        else:
            notes = notes_by_item(rows, len(outlook.plans.status)) if rows and outlook.orders else None
            write_csv(outlook.plans, notes, draft, progress.written)
    if orders and rows:
        with outputs.draft(orders) as draft:
            write_orders(outlook, rows, questions.is_draft, draft, is_workbook(orders))


def _run(settings: Settings, output: Path | None, force: bool, files: Files, outputs: Outputs) -> Solved:
    progress = Progress(sum(path.stat().st_size for path in set(settings.paths) if path.is_file()))
    progress.say(f"Reading {settings.table.path.name}")
    opened = _open(settings, files)
    settings = opened.settings
    today = settings.as_of or datetime.date.today()
    output = output or _default_output(settings, today)
    _check_outputs(settings, output, force, files)
    tables = _matched(opened)
    company = _company(tables, settings, today, files.saved, progress)
    if not files.saved:
        tables.clear()
    gc.collect()  # Some readers refer to themselves, and hold the file.

    progress.planning(company.size)
    items = Items.of(company, demand_of(company, settings, today))
    plans = make_plans(items, settings.policy or DEFAULT_POLICY, with_unequal=is_workbook(output))
    outlook = look_ahead(plans, today, settings.answers, in_full=is_workbook(output))
    solved = Solved(outlook, worth_asking(outlook, settings.answers), output)

    _write(solved, files.orders, outputs, progress)
    if files.saved:
        outputs.write(files.saved, settings_table(files.saved, tables, settings, {}, solved.questions))
    return solved


def solve(settings: Settings, output: Path | None, force: bool, files: Files) -> Solved:
    """With no `output`, the report goes beside the table."""
    gc.disable()  # It would walk millions of rows again and again, and find nothing.
    try:
        with Outputs() as outputs, np.errstate(all="ignore"):  # A bad row is NaN until its fault is reported.
            return _run(settings, output, force, files, outputs)
    finally:
        gc.enable()
