"""What New, Plan and Export do in Excel and in LibreOffice. A `draft` is the open workbook, as it was just saved."""

from functools import cache
from itertools import count
from pathlib import Path
from typing import NamedTuple

from deflot.exceptions import DeflotError
from deflot.files import write_file
from deflot.tables.company.book import company_book
from deflot.tables.export import export
from deflot.tables.files.table_file import TableFile, open_file
from deflot.tables.headers.finding import TEMPLATE_SHEETS
from deflot.tables.headers.matching import LackingError
from deflot.tables.output.report import question_list
from deflot.tables.settings.company import SETTINGS, is_company
from deflot.tables.settings.sheet import settings_sheet
from deflot.tables.settings.values import SETTINGS_SHEET, Location, Settings
from deflot.tables.solve import Files, solve
from deflot.wording import counted, some_of
from deflot.workbooks.templates.making import make

_LONGEST_REFUSAL = 600  # A message box holds about 1,000 characters.
_FLAGS = ("--column", "--set", "--unit", "--where")
_AGAIN = "Then click Plan again. Save the workbook as .xlsx to keep the sheet."


class Answer(NamedTuple):
    report: Path | None = None
    sheet: Path | None = None  # A workbook whose first sheet goes into the open one, in place of any of its name.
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
    return f"{cause}\n\n{flags} {_AGAIN}" if any(flag in cause for flag in _FLAGS) else cause


def _explained_for_a_company(error: DeflotError) -> str:
    if isinstance(error, LackingError):
        place = str(error).partition("\n")[0][:_LONGEST_REFUSAL]
        return (
            f"{place}\n\nIt lacks {some_of(list(error.hints), 12)}. On the sheet {SETTINGS}, find each under Input, "
            "and "
            "type its header under Column, or a value for all under Value. Then click Plan again."
        )
    cause = str(error)[:_LONGEST_REFUSAL]
    flags = f"On the sheet {SETTINGS}, type what follows --column, --set or --unit under Column, Value or Unit."
    is_about_a_flag = any(flag in cause for flag in _FLAGS) and not cause.startswith("In row")
    return f"{cause}\n\n{flags}" if is_about_a_flag else cause


def _plan_company(draft: Path) -> Answer:
    """A run that fails gives no sheet, so the workbook stays as it is."""
    sheet = draft.with_name(f"{draft.stem}_questions.xlsx")
    try:
        outlook, questions, report = solve(Settings(Location(draft)), None, force=True, files=Files())
        write_file(sheet, question_list.workbook(questions, outlook.plans.items.currency))
    except DeflotError as error:
        return Answer(message="\n\n".join([_explained_for_a_company(error), *getattr(error, "__notes__", ())]))
    if not questions.open:
        return Answer(report, sheet)
    asking = f"The sheet Questions of your workbook has {counted(len(questions.open), 'question')}."
    return Answer(
        report, sheet, f"{'The report is a draft. ' * questions.is_draft}{asking} Answer, and click Plan again."
    )


def export_beside(draft: Path, orders: Path, grouped: bool) -> str:
    """The user has named the file of orders, and agreed to replace it. That of the levels replaces none."""
    orders = orders if orders.suffix.lower() in (".csv", ".xlsx") else orders.with_name(f"{orders.name}.csv")
    names = (f"{orders.stem}_levels{f'_{number}' * (number > 1)}" for number in count(1))
    levels = next(path for path in map(orders.with_stem, names) if not path.exists())
    try:
        return "\n".join(export(draft, orders, levels, grouped, force=True))
    except DeflotError as error:
        return f"Nothing was written. {str(error)[: _LONGEST_REFUSAL + 300]}"


def plan_sheet(draft: Path, active: str) -> Answer:
    """A settings sheet that the workbook has already is never replaced."""
    report, offered = draft.with_name(f"{draft.stem}_plan.xlsx"), draft.with_name(f"{draft.stem}_settings.xlsx")
    try:
        book = open_file(draft, None)
        if is_company(book):
            return _plan_company(draft)
        settings = Settings(Location(draft, _sheet_to_read(book, active)))
        solve(settings, report, force=True, files=Files(saved=None if settings_sheet(book) else offered))
    except DeflotError as error:
        return Answer(sheet=offered if offered.exists() else None, message=_explained(error))
    offered.unlink(missing_ok=True)
    return Answer(report)


@cache
def _template(kind: str) -> bytes:
    return company_book(with_example=True) if kind == "company" else make(kind, addin=True)


def new_workbook(folder: Path, kind: str) -> Path:
    path = folder / f"{kind}.xlsx"
    write_file(path, _template(kind))
    return path
