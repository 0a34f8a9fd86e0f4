"""What the ribbon's buttons ask of Python. Each takes text and gives text."""

import contextlib
from pathlib import Path

from deflot.exceptions import DeflotError, RefusedError
from deflot.files import check_output, read_file, write_file
from deflot.hosts import buttons
from deflot.hosts.excel.scratch import own_folder
from deflot.safe_xlwings import xlwings as xw
from deflot.workbooks.calculation.share import share


def _is_address(place: str) -> bool:
    return place.lower().startswith(("https://", "http://"))


@xw.func
def scratch_file(name: str) -> str:
    path = own_folder() / Path(name).name
    path.unlink(missing_ok=True)
    return str(path)


@xw.func
def discard(path: str) -> str:
    with contextlib.suppress(OSError):  # Then it goes with its folder.
        (own_folder() / Path(path).name).unlink()
    return ""


@xw.func
def exists(path: str) -> str:
    """VBA's Dir cannot read every name."""
    return "yes" if not _is_address(path) and Path(path).exists() else "no"


@xw.func
def write_template(kind: str) -> str:
    return str(buttons.new_workbook(own_folder(), kind))


@xw.func
def share_copy(draft: str, target: str, original: str) -> str:
    """`draft` is the open workbook as Excel has just saved it."""
    try:
        if _is_address(target):  # Only the add-in of 0.1.0 asks this.
            raise RefusedError("Choose a folder on this PC, or close Excel and run deflot install.")
        check_output(Path(target), force=True, inputs=[] if _is_address(original) else [Path(original)])
        result = share(read_file(Path(draft)), Path(original).name)
        write_file(Path(target), result.data)
    except DeflotError as error:
        return f"No copy was made. {error}"
    finally:
        Path(draft).unlink(missing_ok=True)
    errors = [f"Cells in error: {len(result.errors):,}. The first is {error}" for error in result.errors[:1]]
    doubts = [f"Not verified against Excel: {each}" for each in result.unverified]
    return "\n".join([f"Wrote {target}.", *errors, *doubts, *result.report()])


@xw.func
def plan_table(draft: str, sheet: str) -> str:
    """Three lines, of which any may be empty: a report to open, a sheet to put in, and what to say."""
    try:
        return "\n".join(str(part or "") for part in buttons.plan_sheet(Path(draft), sheet))
    finally:
        Path(draft).unlink(missing_ok=True)


@xw.func
def export_report(draft: str, orders: str, layout: str) -> str:
    try:
        if _is_address(orders):
            return "Nothing was written. Choose a folder on this PC."
        return buttons.export_beside(Path(draft), Path(orders), grouped=layout == "grouped")
    finally:
        Path(draft).unlink(missing_ok=True)
