"""One run of `deflot solve`."""

import gc
from pathlib import Path

import numpy as np

from deflot.exceptions import RefusedError
from deflot.files import check_output, whole_file
from deflot.tables.csv_output import write_csv
from deflot.tables.items import read_items
from deflot.tables.notes import Notes
from deflot.tables.planning import Plans, make_plans
from deflot.tables.request import Request
from deflot.tables.terminal import Progress


def solve(request: Request, output: Path, force: bool) -> tuple[Plans, Notes]:
    inputs = [request.table, *filter(None, [request.history])]
    check_output(output, force, inputs)
    if output.suffix.lower() not in (".xlsx", ".csv"):
        raise RefusedError(f"{output.name} must end in .xlsx, for the report, or in .csv, for the table alone.")
    if request.history_sheet and not request.history:
        raise RefusedError("--history-sheet goes with --history, which names the file.")
    notes, progress = Notes(), Progress(sum(path.stat().st_size for path in inputs if path.is_file()))
    gc.disable()  # It would walk millions of rows again and again, and find nothing.
    try:
        with np.errstate(all="ignore"):  # A bad row is NaN until its fault is reported.
            progress.say(f"Reading {request.table.name}")
            items = read_items(request, notes)
            progress.planning(items.batch.size)
            plans = make_plans(items, request.policy)
            with whole_file(output) as draft:
                if output.suffix.lower() == ".csv":
                    write_csv(plans, draft, progress.written)
                else:
                    from deflot.tables.report.book import write_report

                    write_report(plans, notes, draft, progress.written)
    finally:
        gc.enable()
    return plans, notes
