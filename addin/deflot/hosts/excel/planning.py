"""Plan this table: `deflot solve` for someone who has no terminal."""

from pathlib import Path
from typing import NamedTuple

from deflot.exceptions import DeflotError
from deflot.tables.files.table_file import TableFile, open_file
from deflot.tables.headers.finding import TEMPLATE_SHEETS
from deflot.tables.headers.matching import LackingError
from deflot.tables.settings.sheet import settings_sheet
from deflot.tables.settings.values import SETTINGS_SHEET, Location, Settings
from deflot.tables.solve import Files, solve
from deflot.wording import counted, some_of

_LONGEST_REFUSAL = 600  # A message box holds about 1,000 characters.
_AGAIN = "Then click Plan this table again. Save the workbook as .xlsx to keep the sheet."


class Answer(NamedTuple):
    report: Path | None = None
    settings: Path | None = None
    message: str = ""


def _sheet_to_read(book: TableFile, active: str) -> str | None:
    """None leaves the choice to `solve`."""
    if set(book.sheets) >= TEMPLATE_SHEETS and active in (*TEMPLATE_SHEETS, settings_sheet(book)):
        return None
    if active != settings_sheet(book):
        return active
    place = book.sheets.index(active)  # The settings were put just after their table.
    return book.sheets[place - 1] if place else None


def _explained(error: DeflotError) -> str:
    if isinstance(error, LackingError):
        lacking = f"The table lacks {counted(len(error.hints), 'input')}: {some_of(list(error.hints), 12)}."
        remedy = 'give each a column or a value, or name further sheets in the rows "with".'
        return f'{lacking}\n\nOn the sheet "{SETTINGS_SHEET}", {remedy} {_AGAIN}'
    cause = str(error)[:_LONGEST_REFUSAL]
    flags = f'The sheet "{SETTINGS_SHEET}" takes --column, --set and --unit as Column, Value and Unit, and a row where.'
    return (
        f"{cause}\n\n{flags} {_AGAIN}"
        if any(flag in cause for flag in ("--column", "--set", "--unit", "--where"))
        else cause
    )


def plan_sheet(draft: Path, active: str) -> Answer:
    """A settings sheet that the workbook has already is never replaced."""
    report, offered = draft.with_name(f"{draft.stem}_plan.xlsx"), draft.with_name(f"{draft.stem}_settings.xlsx")
    try:
        book = open_file(draft, None)
        settings = Settings(Location(draft, _sheet_to_read(book, active)))
        solve(settings, report, force=True, files=Files(saved=None if settings_sheet(book) else offered))
    except DeflotError as error:
        return Answer(settings=offered if offered.exists() else None, message=_explained(error))
    offered.unlink(missing_ok=True)
    return Answer(report)
